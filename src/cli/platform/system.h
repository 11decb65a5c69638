/* Which system this build is for: HAVE_POSIX, HAVE_WINDOWS (through MinGW), or neither for ISO C
 * alone. It selects what the system's headers declare, so it is included before them. */
#ifndef SUDOLP_CLI_PLATFORM_SYSTEM_H
#define SUDOLP_CLI_PLATFORM_SYSTEM_H

#if !defined(SUDOLP_ISO_C) && (defined(__unix__) || defined(__APPLE__))
#define HAVE_POSIX
/* NOLINTBEGIN: POSIX tells programs to define these reserved names. */
#define _XOPEN_SOURCE 700
#define _FILE_OFFSET_BITS 64
#define _GNU_SOURCE /* these two for the count of cores */
#define _DARWIN_C_SOURCE
/* NOLINTEND */
#elif !defined(SUDOLP_ISO_C) && defined(__MINGW32__)
#define HAVE_WINDOWS
#define WIN32_LEAN_AND_MEAN
#endif

#endif
