#include "roles.h"

#include <stdlib.h>

typedef struct RoleEntry {
    uint64_t device, inode;
    Role role;
} Entry;

/* The file's entry, or the free one where it belongs. At least half of them are free. */
static Entry *locate(const Roles *roles, uint64_t device, uint64_t inode) {
    for (uint64_t place = (inode + device) * UINT64_C(0x9E3779B97F4A7C15) >> 32;; ++place) {
        Entry *entry = &roles->entries[place % roles->capacity];
        if (entry->role == ROLE_NONE || (entry->device == device && entry->inode == inode))
            return entry;
    }
}

static bool grow(Roles *roles) {
    Roles larger = {.count = roles->count, .capacity = 2 * roles->capacity + 16};
    larger.entries = calloc(larger.capacity, sizeof *larger.entries);
    if (larger.entries == NULL)
        return false;
    for (size_t k = 0; k < roles->capacity; ++k) {
        const Entry entry = roles->entries[k];
        if (entry.role != ROLE_NONE)
            *locate(&larger, entry.device, entry.inode) = entry;
    }
    roles_free(roles);
    *roles = larger;
    return true;
}

bool roles_add(Roles *roles, PathInfo file, Role role) {
    if (file.kind != PATH_FILE)
        return true;
    if (2 * roles->count >= roles->capacity && !grow(roles))
        return false;
    Entry *entry = locate(roles, file.device, file.inode);
    roles->count += entry->role == ROLE_NONE;
    if (role > entry->role)
        *entry = (Entry){file.device, file.inode, role};
    return true;
}

Role roles_find(const Roles *roles, PathInfo file) {
    if (file.kind != PATH_FILE || roles->count == 0)
        return ROLE_NONE;
    return locate(roles, file.device, file.inode)->role;
}

void roles_free(Roles *roles) {
    free(roles->entries);
    *roles = (Roles){0};
}
