#include "support/proofs.h"

/* In pieces, so that words straddle them. */
bool read_text(void *context, char *bytes, size_t capacity, size_t *count) {
    const char **text = context;
    for (*count = 0; *count < slp_min_size(capacity, 61) && **text != '\0'; ++*count)
        bytes[*count] = *(*text)++;
    return true;
}

Finding verify_text(const sudolp_puzzle *puzzle, const char *text) {
    Finding finding = {0};
    assert_ok(sudolp_verify(puzzle, read_text, &text, &finding.verdict, finding.solution,
                            finding.message, sizeof finding.message));
    return finding;
}

char *splice(const char *text, const char *at, size_t length, const char *part) {
    Capture copy = {0};
    assert_true(capture(&copy, text, (size_t)(at - text)) && capture(&copy, part, strlen(part)) &&
                capture(&copy, at + length, strlen(at + length)));
    return copy.text;
}
