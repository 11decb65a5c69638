#include "cli/batch/directory_walk.h"

#include "cli/output/file_names.h"
#include "cli/output/text.h"

#include <ctype.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>

/* Such a file is at fault if it has no puzzle. One of any other format is then skipped. */
static const char *const PUZZLE_EXTENSIONS[] = {
    "",        ".txt", ".sudoku", ".sud",  ".puzzle",     ".sdk", ".sdm", ".sdx",
    ".ss",     ".csv", ".tsv",    ".json", ".opensudoku", ".in",  ".dat", ".jsonl",
    ".ndjson", ".m",   ".1g",     ".16",   ".25",         ".md",  ".sav", NULL};
static const char *const NOTES[] = {"readme",  "license",   "licence",      "copying",
                                    "credits", "changelog", "contributing", NULL};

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
    const Visitor *visitor;
    Level *level;
    Text path;
    size_t root_size; /* of the path, up to the first name inside the directory */
    WalkResult result;
    bool ended;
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

static bool is_puzzle_file(Walk *walk, const char *name, PathInfo info) {
    const char *extension = find_extension(name);
    if (is_listed(name, strcspn(name, "."), NOTES))
        return false;
    return is_listed(extension, strlen(extension), PUZZLE_EXTENSIONS) ||
           (info.kind == PATH_FILE && sudolp_reader_knows_extension(extension + 1) &&
            walk->visitor->holds_puzzle(walk->visitor->context, text_string(&walk->path)));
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

static void take_fault(Walk *walk, const char *cause, const char *detail) {
    const Visitor *visitor = walk->visitor;
    ++walk->result.taken;
    walk->ended = !visitor->fault(visitor->context, text_string(&walk->path), cause, detail);
}

static void enter(Walk *walk, PathInfo info) {
    for (const Level *open = walk->level; open != NULL; open = open->parent)
        if (platform_same_file(info, open->info) ||
            platform_same_file(info, walk->visitor->avoided)) {
            ++walk->result.skipped;
            return;
        }
    Level *level = malloc(sizeof *level);
    if (level == NULL) {
        walk->result.out_of_memory = true;
        return;
    }
    *level = (Level){.parent = walk->level, .info = info, .path_size = walk->path.size};
    walk->level = level;
    if (!platform_list(text_string(&walk->path), add_name, level))
        take_fault(walk, "cannot list: ", strerror(errno));
    walk->result.out_of_memory = walk->path.failed || level->names.failed || !sort_names(level);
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
    if (walk->level->parent == NULL)
        walk->root_size = walk->path.size;
    text_add(&walk->path, name);
    const char *path = text_string(&walk->path);
    const PathInfo info = platform_inspect(path);
    if (walk->path.failed) {
        walk->result.out_of_memory = true;
    } else if (name[0] != '.' && info.kind != PATH_DIRECTORY && is_solution_name(name) &&
               walk->visitor->solution != NULL) {
        walk->visitor->solution(walk->visitor->context, path);
    } else if (name[0] == '.' ||
               (info.kind != PATH_DIRECTORY && !is_puzzle_file(walk, name, info))) {
        ++walk->result.skipped;
    } else if (info.kind == PATH_DIRECTORY) {
        enter(walk, info);
    } else if (info.kind == PATH_SPECIAL) { /* opening a pipe could wait for ever */
        take_fault(walk, "cannot read: ", "not a regular file");
    } else {
        ++walk->result.taken;
        walk->ended = !walk->visitor->file(walk->visitor->context, path, path + walk->root_size);
    }
}

WalkResult walk_directory(const char *path, const Visitor *visitor) {
    Walk walk = {.visitor = visitor};
    text_add(&walk.path, path);
    enter(&walk, platform_inspect(path));
    while (walk.level != NULL)
        if (walk.level->next < walk.level->count && !walk.ended && !walk.result.out_of_memory)
            visit(&walk, walk.level->sorted[walk.level->next++]);
        else
            leave(&walk);
    text_free(&walk.path);
    return walk.result;
}
