// Linux's numbers, which are the same for glibc and musl on these processors.

/** The values of `process.arch` that the numbers here, and the layouts of C's structures, are right for. */
export const PROCESSORS: readonly string[] = ['x64', 'arm64'];

export const [ENOENT, EINTR, EAGAIN, EACCES, ENOTDIR] = [2, 4, 11, 13, 20];
export const [O_RDONLY, O_RDWR, O_NOCTTY, O_NONBLOCK, O_CLOEXEC] = [0, 2, 0x100, 0x800, 0x80000];
export const [O_APPEND, O_DSYNC] = [0x400, 0x1000];
export const SIGKILL = 9;
export const [F_GETFL, F_SETFL, F_DUPFD_CLOEXEC, F_SETPIPE_SZ] = [3, 4, 1030, 1031];
export const X_OK = 1;
export const [AF_UNIX, SOCK_STREAM] = [1, 1];
export const [POLLIN, POLLOUT] = [1, 4];
export const WNOHANG = 1;
export const SYS_PIDFD_OPEN = 434;
export const [POSIX_SPAWN_SETSIGDEF, POSIX_SPAWN_SETSIGMASK, POSIX_SPAWN_SETSID] = [4, 8, 0x80];
export const [TCGETS, TCSETS, TIOCSWINSZ, TIOCGPTN, TIOCSPTLCK] = [0x5401, 0x5402, 0x5414, 0x80045430, 0x40045431];
export const IUTF8 = 0x4000;
