/* Preloaded into the program, to bring about what a test cannot time from outside:
 *   FAULT_SHRINK=FILE      the file is cut short when it is first read
 *   FAULT_NO_TMPFILE=1     the file system has no nameless files
 *   FAULT_INTERRUPT_LINK=1 an interrupt comes when a temporary file has just got its name */
#define _GNU_SOURCE
#undef _FORTIFY_SOURCE /* It would define read inline. */
#include <errno.h>
#include <linux/fcntl.h>
#include <signal.h>
#include <stdarg.h>
#include <stdlib.h>
#include <sys/syscall.h>
#include <unistd.h>

ssize_t read(int fd, void* buf, size_t nbytes) {
    const char* const victim = secure_getenv("FAULT_SHRINK");
    if (victim != NULL) {
        syscall(SYS_truncate, victim, 100L);
    }
    return syscall(SYS_read, fd, buf, nbytes);
}

int open(const char* path, int flags, ...) {
    const int nameless = (flags & O_TMPFILE) == O_TMPFILE;
    if (nameless && secure_getenv("FAULT_NO_TMPFILE") != NULL) {
        errno = EOPNOTSUPP;
        return -1;
    }
    va_list rest;
    va_start(rest, flags);
    const mode_t mode = nameless || (flags & O_CREAT) != 0 ? va_arg(rest, mode_t) : 0;
    va_end(rest);
    return (int)syscall(SYS_openat, AT_FDCWD, path, flags, mode);
}

int linkat(int fromfd, const char* from, int tofd, const char* to, int flags) {
    const int result = (int)syscall(SYS_linkat, fromfd, from, tofd, to, flags);
    if (secure_getenv("FAULT_INTERRUPT_LINK") != NULL) {
        raise(SIGINT);
    }
    return result;
}
