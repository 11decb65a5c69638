#include "read/formats/value_tree.h"

/* When the bytes move, the spans are laid over them anew. */
static bool add_bytes(Budget *budget, ValueTree *tree, Span more) {
    const size_t size = tree->bytes.size + more.size;
    if (!HAS_ROOM(tree->bytes, size + 1)) {
        if (!RESERVE(budget, tree->bytes, 2 * size + 1))
            return false;
        const char *at = tree->bytes.at;
        for (size_t k = 0; k < tree->values.size; ++k) {
            Value *value = &tree->values.at[k];
            value->name.at = at;
            value->text.at = at + value->name.size;
            at = value->text.at + value->text.size;
        }
    }
    if (more.size > 0)
        memcpy(tree->bytes.at + tree->bytes.size, more.at, more.size);
    tree->bytes.size = size;
    return true;
}

void slp_name_next_value(Budget *budget, ValueTree *tree, Span name) {
    name.size = slp_min_size(name.size, LONGEST_ID);
    tree->bytes.size -= tree->name_size;
    tree->name_size = add_bytes(budget, tree, name) ? name.size : 0;
}

Value *slp_push_value(Budget *budget, ValueTree *tree, ValueKind kind, Span text, uint64_t line) {
    text.size = slp_min_size(text.size, LONGEST_LINE + 1);
    if (!RESERVE(budget, tree->values, tree->values.size + 1) || !add_bytes(budget, tree, text))
        return NULL;
    text.at = tree->bytes.at + tree->bytes.size - text.size;
    const Span name = {text.at - tree->name_size, tree->name_size};
    Value *value = &tree->values.at[tree->values.size++];
    *value = (Value){
        kind, name.size > 0 ? slp_name_kind(name) : NAME_OTHER, name, text, line, 1, NULL, false};
    tree->name_size = 0;
    return value;
}

static size_t bytes_before(const ValueTree *tree, size_t first) {
    return first < tree->values.size ? (size_t)(tree->values.at[first].name.at - tree->bytes.at)
                                     : tree->bytes.size - tree->name_size;
}

size_t slp_tree_bytes(const ValueTree *tree, size_t first) {
    return (tree->values.size - first) * sizeof(Value) + tree->bytes.size -
           bytes_before(tree, first);
}

void slp_cut_tree(RawPool *pool, ValueTree *tree, size_t first) {
    tree->bytes.size = bytes_before(tree, first);
    tree->name_size = 0;
    while (tree->values.size > first)
        slp_drop_raw(pool, tree->values.at[--tree->values.size].raw);
}

void slp_release_tree(Budget *budget, ValueTree *tree) {
    RELEASE(budget, tree->values);
    RELEASE(budget, tree->bytes);
}

size_t slp_count_members(Value *parent) {
    size_t count = 0;
    FOR_MEMBERS(member, parent)
    ++count;
    return count;
}

Value *slp_member(Value *object, const char *names) {
    FOR_MEMBERS(member, object)
    if (slp_is_named(member->name, names))
        return member;
    return NULL;
}

bool slp_value_number(const Value *value, size_t *number) {
    return value != NULL && slp_read_number(slp_trim(value->text, " \t\n"), number);
}

bool slp_value_is_true(const Value *value) {
    return value != NULL && slp_is_one_of(slp_trim(value->text, " \t\n"), "true yes on 1");
}

bool slp_value_is_void(const Value *value) {
    for (size_t k = 0; k < value->extent; ++k) {
        const Span text = slp_trim(value[k].text, " \t\n");
        if (value[k].kind == VALUE_RAW ||
            (text.size > 0 &&
             !slp_is_one_of(text, "false no off 0 null none nil nan na undefined")))
            return false;
    }
    return true;
}
