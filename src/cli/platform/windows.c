/* Windows, through MinGW. */
#include "cli/platform/system.h"

#include "cli/platform/platform.h"

#ifdef HAVE_WINDOWS

#include <errno.h>
#include <fcntl.h>
#include <io.h>
#include <pthread.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>
#include <windows.h>

/* Has the C runtime expand *.txt, which the shells of Windows leave to the program. */
int _dowildcard = -1;

static HANDLE handle_of(FILE *file) {
    return (HANDLE)_get_osfhandle(fileno(file));
}

/* isatty would take NUL for a terminal. */
bool platform_is_terminal(FILE *file) {
    DWORD mode = 0;
    return GetConsoleMode(handle_of(file), &mode) != 0;
}

/* A console stays in text mode, where Ctrl-Z ends the input, and learns the escape sequences. */
static void prepare_stream(FILE *file) {
    DWORD mode = 0;
    if (!GetConsoleMode(handle_of(file), &mode))
        (void)_setmode(fileno(file), _O_BINARY);
    else if (file != stdin)
        (void)SetConsoleMode(handle_of(file), mode | ENABLE_VIRTUAL_TERMINAL_PROCESSING);
}

void platform_start(char **argv) {
    prepare_stream(stdin);
    prepare_stream(stdout);
    prepare_stream(stderr);
    for (; *argv != NULL; ++argv)
        for (char *slash = *argv; (slash = strchr(slash, '\\')) != NULL;)
            *slash = '/';
}

/* stat gives no inode here, so it could not tell an output from an input. */
static PathInfo describe(HANDLE handle) {
    BY_HANDLE_FILE_INFORMATION file;
    if (handle == INVALID_HANDLE_VALUE)
        return (PathInfo){.kind = PATH_MISSING};
    if (GetFileType(handle) != FILE_TYPE_DISK)
        return (PathInfo){.kind = PATH_SPECIAL};
    if (!GetFileInformationByHandle(handle, &file))
        return (PathInfo){.kind = PATH_FILE};
    const bool directory = (file.dwFileAttributes & FILE_ATTRIBUTE_DIRECTORY) != 0;
    return (PathInfo){directory ? PATH_DIRECTORY : PATH_FILE, file.dwVolumeSerialNumber,
                      (uint64_t)file.nFileIndexHigh << 32 | file.nFileIndexLow,
                      directory ? 0 : (uint64_t)file.nFileSizeHigh << 32 | file.nFileSizeLow};
}

/* Asks for no access, so it works on directories and on files that are in use. */
static HANDLE open_to_inspect(const char *path) {
    return CreateFileA(path, 0, FILE_SHARE_READ | FILE_SHARE_WRITE | FILE_SHARE_DELETE, NULL,
                       OPEN_EXISTING, FILE_FLAG_BACKUP_SEMANTICS, NULL);
}

/* Windows drops the dots that end a name, so it would take an empty puzzle for a directory. */
static bool ends_in_stray_dot(const char *path) {
    const char *slash = strrchr(path, '/'), *name = slash != NULL ? slash + 1 : path;
    const size_t length = strlen(name);
    return length > 2 && name[length - 1] == '.';
}

PathInfo platform_inspect(const char *path) {
    if (ends_in_stray_dot(path))
        return (PathInfo){.kind = PATH_MISSING};
    if (strncmp(path, "//./pipe/", 9) == 0) /* opening it would use up its connection */
        return (PathInfo){.kind = PATH_SPECIAL};
    const HANDLE handle = open_to_inspect(path);
    const PathInfo info = describe(handle);
    if (handle != INVALID_HANDLE_VALUE)
        (void)CloseHandle(handle);
    return info;
}

PathInfo platform_inspect_stream(FILE *file) {
    return describe(handle_of(file));
}

bool platform_make_directory(const char *path) {
    const bool is_server = strncmp(path, "//", 2) == 0 && strchr(path + 2, '/') == NULL;
    return is_server || mkdir(path) == 0 || platform_inspect(path).kind == PATH_DIRECTORY;
}

/* A pipe cannot be waited for, only asked. A console is taken to be waiting for its user. */
bool platform_is_idle(FILE *file, int milliseconds) {
    for (int waited = 0;; waited += 10, Sleep(10)) {
        DWORD arrived = 0;
        if (!PeekNamedPipe(handle_of(file), NULL, 0, NULL, &arrived, NULL))
            return milliseconds == 0 && platform_is_terminal(file);
        if (arrived > 0 || waited >= milliseconds)
            return arrived == 0;
    }
}

char *platform_resolve_links(const char *path) {
    char resolved[4 * MAX_PATH];
    const HANDLE handle = open_to_inspect(path);
    if (handle == INVALID_HANDLE_VALUE)
        return NULL;
    const DWORD length = GetFinalPathNameByHandleA(handle, resolved, sizeof resolved, 0);
    (void)CloseHandle(handle);
    return length > 0 && length < sizeof resolved ? _strdup(resolved) : NULL;
}

static FILE *create_file(const char *path, int flags) {
    const int descriptor =
        open(path, O_RDWR | O_CREAT | O_EXCL | O_BINARY | flags, S_IREAD | S_IWRITE);
    FILE *file = descriptor >= 0 ? fdopen(descriptor, "w+b") : NULL;
    if (descriptor >= 0 && file == NULL) {
        (void)close(descriptor);
        (void)remove(path);
    }
    return file;
}

static bool has_other_names(const char *path) {
    BY_HANDLE_FILE_INFORMATION file;
    const HANDLE handle = open_to_inspect(path);
    if (handle == INVALID_HANDLE_VALUE)
        return false;
    const bool linked = GetFileInformationByHandle(handle, &file) && file.nNumberOfLinks > 1;
    (void)CloseHandle(handle);
    return linked;
}

FILE *platform_create_draft(const char *draft, const char *target) {
    if (has_other_names(target)) { /* which a move would part from it */
        errno = EMLINK;
        return NULL;
    }
    return access(target, F_OK) != 0 || access(target, W_OK) == 0 ? create_file(draft, 0) : NULL;
}

/* tmpfile would use the root of the drive, where few may write. */
FILE *platform_temporary_file(void) {
    char *path = _tempnam(NULL, "sudolp");
    FILE *file = path != NULL ? create_file(path, O_TEMPORARY) : NULL;
    free(path);
    return file;
}

bool platform_reach_disk(FILE *file) {
    return _commit(fileno(file)) == 0;
}

/* rename refuses a target that exists. */
bool platform_move_over(const char *draft, const char *target) {
    if (MoveFileExA(draft, target, MOVEFILE_REPLACE_EXISTING | MOVEFILE_WRITE_THROUGH))
        return true;
    errno = EACCES;
    return false;
}

bool platform_pipe_was_closed(void) {
    const bool no_reader = _doserrno == ERROR_NO_DATA || _doserrno == ERROR_PIPE_NOT_CONNECTED;
    return errno == EPIPE || (errno == EINVAL && no_reader);
}

size_t platform_cores(void) {
    return (size_t)pthread_num_processors_np();
}

bool platform_may_wait(FILE *file) {
    return platform_inspect_stream(file).kind == PATH_SPECIAL;
}

#endif
