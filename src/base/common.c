/* What sudolp.h and lp.h share: the version, and errors in words. */
#include "sudolp/common.h"

const char *sudolp_version(void) {
    return SUDOLP_VERSION;
}

const char *sudolp_error_text(sudolp_error error) {
    switch (error) {
    case SUDOLP_OK:
        return "no error";
    case SUDOLP_ERROR_MEMORY:
        return "out of memory";
    case SUDOLP_ERROR_STOPPED:
        return "stopped";
    case SUDOLP_ERROR_ARGUMENT:
        return "invalid argument";
    case SUDOLP_ERROR_INPUT:
        return "invalid input";
    case SUDOLP_ERROR_WRITE:
        return "cannot write the output";
    }
    return "unknown error";
}
