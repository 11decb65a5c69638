/* What sudolp.h and lp.h share: the version, call errors and the stop callback. */
#ifndef SUDOLP_COMMON_H
#define SUDOLP_COMMON_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#define SUDOLP_VERSION "1.0.0"

#if defined(_WIN32) && defined(SUDOLP_BUILDING_SHARED)
#define SUDOLP_API __declspec(dllexport)
#elif defined(__GNUC__) && defined(SUDOLP_BUILDING_SHARED)
#define SUDOLP_API __attribute__((visibility("default")))
#else
#define SUDOLP_API
#endif

#ifdef __cplusplus
extern "C" {
#endif

/* Why a call failed. What a solve found out is a status, never an error. */
typedef enum sudolp_error {
    SUDOLP_OK,
    SUDOLP_ERROR_MEMORY,   /* the system refused an allocation */
    SUDOLP_ERROR_ARGUMENT, /* an index or value is out of range; nothing was changed */
    SUDOLP_ERROR_INPUT,    /* the text is not what the call reads */
    SUDOLP_ERROR_WRITE,    /* the caller's sink refused the output */
    SUDOLP_ERROR_STOPPED   /* the stop callback ended a call that has no verdict to leave open */
} sudolp_error;

/* Polled during a solve, on the solving thread. Returning true ends the solve without a verdict. */
typedef bool sudolp_stop_fn(void *context);

/* The version of the library that is linked, such as "1.0.0". */
SUDOLP_API const char *sudolp_version(void);

/* A short phrase for an error, such as "out of memory". */
SUDOLP_API const char *sudolp_error_text(sudolp_error error);

/* Takes the next piece of output. Returning false ends the call with SUDOLP_ERROR_WRITE. */
typedef bool sudolp_write_fn(void *context, const char *bytes, size_t count);

#ifdef __cplusplus
}
#endif
#endif
