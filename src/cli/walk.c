/* Walks a directory for puzzle files, depth first and in byte order of names. */
#include "batch.h"
#include "platform.h"

#include <ctype.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>

static const char *const PUZZLE_EXTENSIONS[] = {
    "",     ".txt",   ".sudoku", ".sud", ".puzzle", ".sdk",        ".sdm",
    ".sdx", ".ss",    ".csv",    ".tsv", ".json",   ".opensudoku", ".in",
    ".dat", ".jsonl", ".ndjson", ".m",   ".1g",     ".16",         NULL};
static const char *const NOTES[] = {"readme", "license", "licence", "copying", NULL};

/* An open directory. The chain of parents is the walk's stack, and shows a link that loops. */
typedef struct Level {
    struct Level *parent;
    PathInfo info;
    size_t path_size;
    Text names; /* each with its terminator */
    const char **sorted;
    size_t count, next;
} Level;

typedef struct {
    Batch *batch;
    Level *level;
    Text path;
    size_t taken, skipped;
} Walk;

/* Whether the first `length` bytes of a text are one of some lower-case words, in any case. */
static bool is_listed(const char *text, size_t length, const char *const *words) {
    for (; *words != NULL; ++words) {
        size_t k = 0;
        while (k < length && tolower((unsigned char)text[k]) == (*words)[k])
            ++k;
        if (k == length && (*words)[k] == '\0')
            return true;
    }
    return false;
}

static bool is_puzzle_name(const char *name) {
    const char *extension = find_extension(name);
    return is_listed(extension, strlen(extension), PUZZLE_EXTENSIONS) &&
           !is_listed(name, strcspn(name, "."), NOTES);
}

static void add_name(void *context, const char *name) {
    Level *level = context;
    level->count += text_write(&level->names, name, strlen(name) + 1);
}

static int compare_names(const void *a, const void *b) {
    return strcmp(*(const char *const *)a, *(const char *const *)b);
}

static bool sort_names(Level *level) {
    level->sorted = (const char **)calloc(level->count + 1, sizeof *level->sorted);
    if (level->sorted == NULL)
        return false;
    const char *name = level->names.bytes;
    for (size_t k = 0; k < level->count; ++k, name += strlen(name) + 1)
        level->sorted[k] = name;
    qsort((void *)level->sorted, level->count, sizeof *level->sorted, compare_names);
    return true;
}

static void enter(Walk *walk, PathInfo info) {
    for (const Level *open = walk->level; open != NULL; open = open->parent)
        if (open->info.device == info.device && open->info.inode == info.inode) {
            ++walk->skipped;
            return;
        }
    Level *level = malloc(sizeof *level);
    if (level == NULL) {
        batch_out_of_memory(walk->batch);
        return;
    }
    *level = (Level){.parent = walk->level, .info = info, .path_size = walk->path.size};
    walk->level = level;
    const char *path = text_string(&walk->path);
    if (!platform_list(path, add_name, level)) {
        batch_add_fault(walk->batch, path, "cannot list: ", strerror(errno));
        ++walk->taken;
    }
    if (walk->path.failed || level->names.failed || !sort_names(level))
        batch_out_of_memory(walk->batch);
}

static void leave(Walk *walk) {
    Level *level = walk->level;
    walk->level = level->parent;
    text_free(&level->names);
    free((void *)level->sorted);
    free(level);
}

static void visit(Walk *walk, const char *name) {
    walk->path.size = walk->level->path_size;
    if (walk->path.bytes[walk->path.size - 1] != '/')
        text_add(&walk->path, "/");
    text_add(&walk->path, name);
    const char *path = text_string(&walk->path);
    const PathInfo info = platform_inspect(path);
    if (walk->path.failed) {
        batch_out_of_memory(walk->batch);
    } else if (name[0] == '.' || (info.kind != PATH_DIRECTORY && !is_puzzle_name(name))) {
        ++walk->skipped;
    } else if (info.kind == PATH_DIRECTORY) {
        enter(walk, info);
    } else {
        ++walk->taken;
        if (info.kind == PATH_SPECIAL) /* opening a pipe could wait for ever */
            batch_add_fault(walk->batch, path, "cannot read: ", "not a regular file");
        else
            read_file(walk->batch, path);
    }
}

void read_directory(Batch *batch, const char *path) {
    Walk walk = {.batch = batch};
    text_add(&walk.path, path);
    enter(&walk, platform_inspect(path));
    while (walk.level != NULL)
        if (walk.level->next < walk.level->count && !batch->broken)
            visit(&walk, walk.level->sorted[walk.level->next++]);
        else
            leave(&walk);
    text_free(&walk.path);
    if (walk.taken == 0)
        batch_add_fault(batch, path, "no puzzle found", ": the directory has no puzzle files");
    if (walk.skipped == 0 || batch->broken)
        return;
    batch->broken = !flush_output();
    (void)fprintf(stderr, "%s: skipped %zu %s\n", path, walk.skipped,
                  walk.skipped == 1 ? "entry that is not a puzzle file"
                                    : "entries that are not puzzle files");
}
