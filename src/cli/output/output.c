#include "cli/output/output.h"

#include "cli/output/errors.h"
#include "cli/platform/platform.h"

#include <string.h>

/* A reader that has gone away, like `head`, has all it wanted. */
static bool cannot_write(const Output *output) {
    if (platform_pipe_was_closed())
        return false;
    return print_errno("cannot write ", output->path.size > 0 ? output->path.bytes : "the output");
}

static bool refuse(const char *path, const char *reason) {
    return print_error("will not overwrite ", path, reason);
}

static bool seal_path(Output *output) {
    (void)text_string(&output->path);
    return !output->path.failed || print_out_of_memory();
}

static bool name_output(Output *output, const char *path) {
    output->path.size = 0;
    text_add(&output->path, path);
    return seal_path(output);
}

/* Makes each directory that stands before a slash in the output's path. */
static bool make_parents(Output *output) {
    char *path = output->path.bytes;
    bool made = true;
    for (char *slash = path; made && (slash = strchr(slash + 1, '/')) != NULL; *slash = '/') {
        *slash = '\0';
        made = platform_make_directory(path) || print_errno("cannot make the directory ", path);
    }
    return made;
}

static bool may_replace(const Output *output, PathInfo file) {
    const FileUse use = files_in_use_find(&output->files, file);
    if (file.kind == PATH_DIRECTORY)
        return refuse(output->path.bytes, ", which is a directory");
    if (use == USE_INPUT)
        return refuse(output->path.bytes, file.inode != 0
                                              ? ", which is an input"
                                              : ", which this build cannot tell from an input");
    return use != USE_WRITTEN ||
           refuse(output->path.bytes, ", which holds the answers to another input");
}

static bool open_draft(Output *output) {
    if (!platform_begin_replace(&output->replacement, output->path.bytes))
        return cannot_write(output);
    output->file = output->replacement.file;
    return true;
}

/* A name such as /dev/stdout can lead to a regular file, which its stream must go on writing. */
static bool open_single(Output *output) {
    const char *path = output->path.bytes;
    const PathInfo file = platform_inspect(path);
    if (!may_replace(output, file))
        return false;
    if (platform_same_file(file, platform_inspect_stream(stdout)))
        output->file = stdout;
    else if (platform_same_file(file, platform_inspect_stream(stderr)))
        output->file = stderr;
    else if (file.kind == PATH_SPECIAL || platform_names_stream(path))
        output->file = fopen(path, "ab");
    else
        return open_draft(output);
    return output->file != NULL || cannot_write(output);
}

bool output_start(Output *output, const char *path, const char *directory) {
    if (directory != NULL) {
        text_add(&output->path, directory);
        text_add(&output->path, "/");
        return seal_path(output) && make_parents(output);
    }
    if (path != NULL)
        return name_output(output, path) && open_single(output);
    output->file = stdout;
    return true;
}

bool output_open(Output *output, const char *path) {
    if (!name_output(output, path) || !make_parents(output))
        return false;
    const PathInfo file = platform_inspect(path);
    if (file.kind == PATH_SPECIAL)
        return refuse(path, ", which is not a regular file");
    return may_replace(output, file) && open_draft(output);
}

bool output_write_bytes(void *context, const char *bytes, size_t count) {
    const Output *output = context;
    return output->file == NULL || count == 0 || fwrite(bytes, 1, count, output->file) == count ||
           cannot_write(output);
}

bool output_write(Output *output, const Text *text) {
    return output_write_bytes(output, text->bytes, text->size);
}

bool output_flush(const Output *output) {
    FILE *file = output->file;
    return file == NULL || (fflush(file) == 0 && ferror(file) == 0) || cannot_write(output);
}

bool flush_standard_output(void) {
    return output_flush(&(Output){.file = stdout});
}

static bool same_bytes(const char *path, const char *other_path) {
    FILE *file = fopen(path, "rb"), *other = fopen(other_path, "rb");
    bool same = file != NULL && other != NULL;
    for (int byte = 0; same && byte != EOF;) {
        byte = getc(file);
        same = byte == getc(other);
    }
    if (file != NULL)
        (void)fclose(file);
    if (other != NULL)
        (void)fclose(other);
    return same;
}

/* `check` holds the solver to the known solutions, so its answers must never change them. */
static bool close_draft(Output *output, bool keep) {
    const char *path = output->path.bytes;
    bool sound = !keep || output_flush(output);
    if (keep && sound && files_in_use_find(&output->files, platform_inspect(path)) == USE_KNOWN) {
        sound = same_bytes(path, output->replacement.draft) ||
                refuse(path, ", which holds an input's known solutions");
        keep = false;
    }
    keep = keep && sound;
    if (!platform_end_replace(&output->replacement, keep))
        return keep ? cannot_write(output) : sound;
    return files_in_use_add(&output->files, platform_inspect(path), USE_WRITTEN) ||
           print_out_of_memory();
}

bool output_close(Output *output, bool keep) {
    bool sound = true;
    if (output->replacement.file != NULL)
        sound = close_draft(output, keep);
    else if (output->file != NULL && output->file != stdout && output->file != stderr)
        sound = fclose(output->file) == 0 || !keep || cannot_write(output);
    output->file = NULL;
    return sound;
}

void output_report_unfinished(const Output *output) {
    if (output->replacement.file != NULL)
        (void)print_error("stopped early, so ", output->path.bytes, " was not written");
}

void output_free(Output *output) {
    (void)output_close(output, false);
    text_free(&output->path);
    files_in_use_free(&output->files);
}
