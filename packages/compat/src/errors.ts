/** The system's `code` for an error, or `''`. */
export const codeOf = (error: unknown): string => (error as NodeJS.ErrnoException).code ?? '';
