/* Makes a local disk lock as a network one does. It is preloaded, and LOCKS names the kind:
 *
 *   nfs    flock() becomes a lock on the whole file, owned by the open file. See flock(2).
 *   posix  the same, owned by the process, so that closing any descriptor of the file drops it.
 *   smb    as nfs, and no other descriptor can read a file that is locked for writing.
 *   none   no lock is to be had.
 */
#define _GNU_SOURCE
#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/file.h>
#include <sys/syscall.h>
#include <unistd.h>

static int is(const char *kind) {
    const char *locks = getenv("LOCKS");
    return locks && strcmp(locks, kind) == 0;
}

int flock(int fd, int operation) {
    struct flock whole = {.l_type = operation & LOCK_UN ? F_UNLCK : operation & LOCK_EX ? F_WRLCK : F_RDLCK};
    int waits = !(operation & LOCK_NB);
    if (is("none")) {
        errno = ENOLCK;
        return -1;
    }
    if (is("posix")) return fcntl(fd, waits ? F_SETLKW : F_SETLK, &whole);
    return fcntl(fd, waits ? F_OFD_SETLKW : F_OFD_SETLK, &whole);
}

ssize_t read(int fd, void *buffer, size_t count) {
    struct flock other = {.l_type = F_RDLCK};
    if (is("smb") && fcntl(fd, F_OFD_GETLK, &other) == 0 && other.l_type != F_UNLCK) {
        errno = EACCES;
        return -1;
    }
    return syscall(SYS_read, fd, buffer, count);
}
