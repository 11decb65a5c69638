/* What each file is to this run, under whichever name it is met. */
#ifndef SUDOLP_CLI_ROLES_H
#define SUDOLP_CLI_ROLES_H

#include "platform.h"

/* A file with several roles has the last of them. */
typedef enum {
    ROLE_NONE,
    ROLE_KNOWN, /* the .solution file beside an input */
    ROLE_WRITTEN,
    ROLE_INPUT
} Role;

/* A hash table. All zero is empty. */
typedef struct {
    struct RoleEntry *entries;
    size_t count, capacity;
} Roles;

/* Ignores what is not a regular file. False if memory ran out. */
bool roles_add(Roles *roles, PathInfo file, Role role);

Role roles_find(const Roles *roles, PathInfo file);
void roles_free(Roles *roles);

#endif
