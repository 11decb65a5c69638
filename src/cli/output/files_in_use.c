#include "cli/output/files_in_use.h"

#include <stdlib.h>

typedef struct FileEntry {
    uint64_t device, inode;
    FileUse use;
} Entry;

/* The file's entry, or the free one where it belongs. At least half of them are free. */
static Entry *locate(const FilesInUse *files, uint64_t device, uint64_t inode) {
    for (uint64_t place = (inode + device) * UINT64_C(0x9E3779B97F4A7C15) >> 32;; ++place) {
        Entry *entry = &files->entries[place % files->capacity];
        if (entry->use == USE_NONE || (entry->device == device && entry->inode == inode))
            return entry;
    }
}

static bool grow(FilesInUse *files) {
    FilesInUse larger = {.count = files->count, .capacity = 2 * files->capacity + 16};
    larger.entries = calloc(larger.capacity, sizeof *larger.entries);
    if (larger.entries == NULL)
        return false;
    for (size_t k = 0; k < files->capacity; ++k) {
        const Entry entry = files->entries[k];
        if (entry.use != USE_NONE)
            *locate(&larger, entry.device, entry.inode) = entry;
    }
    files_in_use_free(files);
    *files = larger;
    return true;
}

bool files_in_use_add(FilesInUse *files, PathInfo file, FileUse use) {
    if (file.kind != PATH_FILE)
        return true;
    if (2 * files->count >= files->capacity && !grow(files))
        return false;
    Entry *entry = locate(files, file.device, file.inode);
    files->count += entry->use == USE_NONE;
    if (use > entry->use)
        *entry = (Entry){file.device, file.inode, use};
    return true;
}

FileUse files_in_use_find(const FilesInUse *files, PathInfo file) {
    if (file.kind != PATH_FILE || files->count == 0)
        return USE_NONE;
    return locate(files, file.device, file.inode)->use;
}

void files_in_use_free(FilesInUse *files) {
    free(files->entries);
    *files = (FilesInUse){0};
}
