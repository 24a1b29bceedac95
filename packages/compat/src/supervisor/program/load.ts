/** A built-in module. Older versions of Node have only `require` here, and older versions of Deno have none. */
export const load = <Module>(id: string): Module => (process.getBuiltinModule?.(id) ?? require(id)) as Module;
