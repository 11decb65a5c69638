#include "read/formats/expression.h"

#define OPTIONS "nrow ncol nr nc dim .dim .dimnames dimnames dtype order byrow shape"

enum {
    MOST_ITEMS = 16 * MAX_CELLS,
    MOST_TEXT = 4 * LONGEST_LINE
};

static Bracket *innermost(Expression *expression) {
    return &expression->open[expression->depth - 1];
}

static void add_text(Expression *expression, Budget *budget, Span text) {
    Text *texts = &expression->texts;
    if (text.size > 0 && RESERVE(budget, *texts, texts->size + text.size)) {
        memcpy(texts->at + texts->size, text.at, text.size);
        texts->size += text.size;
    }
}

static void add_item(Expression *expression, Budget *budget, ItemKind kind, uint64_t line) {
    const Item item = {kind, VALUE_BARE, (uint32_t)expression->texts.size, 0, line};
    PUSH(budget, expression->items, item);
}

static void set_kind(Expression *expression, size_t place, ItemKind kind) {
    if (place < expression->items.size)
        expression->items.at[place].kind = kind;
}

static void erase(Expression *expression, size_t first, size_t end) {
    for (size_t k = first; k < end; ++k)
        set_kind(expression, k, ITEM_NOTHING);
}

/* Swaps the values from an item on, if they make a square. Rows that are strings cannot be. */
static const char *transpose(Expression *expression, size_t first) {
    Item *items = expression->items.at;
    uint32_t places[MAX_CELLS] = {0};
    size_t count = 0;
    for (size_t k = first; k < expression->items.size; ++k)
        if (items[k].kind == ITEM_VALUE && count++ < MAX_CELLS)
            places[count - 1] = (uint32_t)k;
    const size_t side = slp_square_side(count);
    if (first == NONE || count > MAX_CELLS || (side == 0 && count >= SMALLEST_PUZZLE))
        return "the matrix is not square, so it cannot be read by columns";
    for (size_t cell = 0; cell < side * side; ++cell) {
        const size_t mirror = cell % side * side + cell / side;
        if (cell < mirror) {
            const Item item = items[places[cell]];
            items[places[cell]] = items[places[mirror]];
            items[places[mirror]] = item;
        }
    }
    return NULL;
}

static void start_value(Expression *expression, Budget *budget, uint64_t line) {
    Bracket *bracket = innermost(expression);
    if (bracket->row_due && bracket->children > 0 && bracket->first != NONE) {
        bracket->rows = true;
        set_kind(expression, bracket->first + 1, ITEM_LIST);
        add_item(expression, budget, ITEM_CLOSE, line);
        add_item(expression, budget, ITEM_LIST, line);
    }
    bracket->row_due = bracket->line_ended = bracket->joins = false;
    bracket->child = expression->items.size;
}

static void end_value(Expression *expression) {
    Bracket *bracket = innermost(expression);
    const size_t end = expression->items.size;
    if (bracket->option != NONE) {
        erase(expression, bracket->option, end);
        bracket->option = NONE;
        return;
    }
    ++bracket->children;
    if (bracket->child != NONE && end - bracket->child > bracket->largest_end - bracket->largest) {
        bracket->largest = bracket->child;
        bracket->largest_end = end;
    }
}

static Call call_named(Span name) {
    if (name.size == 0)
        return CALL_NONE;
    if (name.at[0] == '.')
        return CALL_METHOD;
    if (slp_is_one_of(name, "t transpose np.transpose permutedims reshape cbind hcat"))
        return CALL_TRANSPOSE;
    if (slp_is_one_of(name, "matrix array structure"))
        return CALL_MATRIX;
    return slp_is_one_of(name, "c") ? CALL_VECTOR : CALL_OTHER;
}

static void open_bracket(Expression *expression, Budget *budget, LiteralToken token) {
    expression->open[expression->depth++] =
        (Bracket){.first = expression->items.size,
                  .child = NONE,
                  .option = NONE,
                  .line = token.line,
                  .call = call_named(token.text),
                  .mark = token.mark,
                  .turned = slp_is_one_of(token.text, ".transpose")};
    add_item(expression, budget, ITEM_LIST, token.line);
    add_item(expression, budget, ITEM_NOTHING, token.line);
}

/* Round brackets about one value only group it, and a call stands for its one large argument. */
static void close_bracket(Expression *expression, Budget *budget) {
    enum {
        MOST_SIZES = 6 /* items, as in reshape(cells, (9, 9)) */
    };
    const Bracket *bracket = &expression->open[--expression->depth];
    const size_t end = expression->items.size, first = bracket->first;
    const size_t largest = bracket->largest_end - bracket->largest;
    const bool round =
        bracket->mark == '(' && first < end && expression->items.at[first].kind == ITEM_LIST;
    size_t others = 0;
    for (size_t k = first + 1; round && k < end; ++k)
        others += expression->items.at[k].kind == ITEM_VALUE &&
                  (k < bracket->largest || k >= bracket->largest_end);
    if (round && (bracket->children <= 1 || (bracket->call != CALL_NONE && others < MOST_SIZES &&
                                             largest >= SMALLEST_PUZZLE))) {
        erase(expression, first, bracket->largest);
        erase(expression, slp_max_size(first, bracket->largest_end), end);
        return;
    }
    for (size_t k = 0; k <= bracket->rows; ++k)
        add_item(expression, budget, ITEM_CLOSE, bracket->line);
}

static const char *add_close(Expression *expression, Budget *budget, char mark) {
    const Bracket bracket = *innermost(expression);
    if (expression->depth == 1)
        return NULL;
    if (bracket.mark != (mark == ')' ? '(' : mark == ']' ? '[' : '{'))
        return "a bracket is closed by one of another kind";
    if (bracket.keyed)
        add_item(expression, budget, ITEM_CLOSE, bracket.line);
    close_bracket(expression, budget);
    Bracket *outer = innermost(expression);
    if (bracket.call == CALL_METHOD) {
        erase(expression, bracket.first, expression->items.size);
        return bracket.turned ? transpose(expression, outer->child) : NULL;
    }
    outer->has_vector |=
        outer->option == NONE && (bracket.call == CALL_VECTOR || bracket.has_vector);
    const bool by_columns = bracket.call == CALL_MATRIX && bracket.has_vector && !bracket.by_rows;
    end_value(expression);
    return by_columns || bracket.turned || bracket.call == CALL_TRANSPOSE
               ? transpose(expression, bracket.first)
               : NULL;
}

static void add_named_item(Expression *expression, Budget *budget, ItemKind kind,
                           LiteralToken token) {
    const ValueKind value = token.kind == LITERAL_WORD    ? VALUE_BARE
                            : token.kind == LITERAL_LINES ? VALUE_LINES
                                                          : VALUE_STRING;
    const Item item = {kind, value, (uint32_t)expression->texts.size, (uint32_t)token.text.size,
                       token.line};
    PUSH(budget, expression->items, item);
    add_text(expression, budget, token.text);
}

static void add_name(Expression *expression, Budget *budget, LiteralToken token) {
    Bracket *bracket = innermost(expression);
    bracket->row_due = bracket->line_ended = bracket->joins = false;
    if (bracket->call != CALL_NONE && slp_is_one_of(token.text, OPTIONS)) {
        bracket->option = expression->items.size;
    } else if (bracket->call != CALL_MATRIX) {
        set_kind(expression, bracket->first, ITEM_OBJECT);
        add_named_item(expression, budget, ITEM_NAME, token);
    }
}

/* R's NA and 5L, and NumPy's 5., in the spelling that all formats share. */
static Span plain_word(Span word) {
    const size_t digits = slp_run(word, DIGITS);
    if (slp_is_one_of(word, "na na_integer_ np.nan missing nothing undefined <> -1."))
        return (Span){"null", strlen("null")};
    if (digits > 0 && digits <= 2 && word.size == digits + 1 && slp_among(word.at[digits], ".L"))
        --word.size;
    return word;
}

static const char *add_value(Expression *expression, Budget *budget, LiteralToken token) {
    Bracket *bracket = innermost(expression);
    const size_t size = expression->items.size;
    if (token.kind == LITERAL_WORD) {
        if (slp_is_one_of(token.text, ".t"))
            return transpose(expression, bracket->child);
        if ((bracket->joins && slp_is_one_of(token.text, "+")) || expression->depth == 1 ||
            slp_is_one_of(token.text, "new int char byte"))
            return NULL;
        expression->computed |= slp_is_one_of(token.text, "for in");
        bracket->by_rows |= slp_is_one_of(token.text, "true t");
        token.text = plain_word(token.text);
    } else if (bracket->joins && size > 0 && token.text.size > 1 &&
               expression->items.at[size - 1].size <= LONGEST_LINE) {
        expression->items.at[size - 1].size += (uint32_t)token.text.size;
        add_text(expression, budget, token.text);
        return NULL;
    } else if (bracket->option != NONE && slp_is_one_of(token.text, "f")) {
        bracket->turned = true; /* order='F' */
    }
    bracket->row_due |= bracket->line_ended && bracket->mark == '[';
    start_value(expression, budget, token.line);
    add_named_item(expression, budget, ITEM_VALUE, token);
    if (bracket->keyed)
        add_item(expression, budget, ITEM_CLOSE, token.line);
    bracket->keyed = false;
    bracket->joins = token.kind != LITERAL_WORD && token.text.size > 1 && bracket->mark == '(' &&
                     bracket->option == NONE;
    end_value(expression);
    return NULL;
}

/* [0] * 9. Anything larger is left to be judged as it is written. */
static void repeat(Expression *expression, Budget *budget, Span count) {
    const size_t size = expression->items.size, child = innermost(expression)->child;
    size_t times = 0;
    if (child == NONE || size != child + 4 || !slp_read_number(count, &times) || times == 0 ||
        times > MAX_CELLS) {
        expression->computed = true;
        return;
    }
    const Item value = expression->items.at[child + 2], close = expression->items.at[child + 3];
    expression->items.size -= 2;
    for (size_t k = 0; k <= times; ++k)
        PUSH(budget, expression->items, k < times ? value : close);
    --innermost(expression)->children;
    end_value(expression);
}

void slp_begin_expression(Expression *expression, Budget *budget, uint64_t line) {
    expression->items.size = expression->texts.size = expression->depth = 0;
    expression->computed = false;
    open_bracket(expression, budget, (LiteralToken){LITERAL_OPEN, {"", 0}, '(', line});
}

const char *slp_add_token(Expression *expression, Budget *budget, LiteralToken token) {
    Bracket *bracket = innermost(expression);
    const size_t size = expression->items.size;
    switch (token.kind) {
    case LITERAL_OPEN:
        if (expression->depth == LENGTH(expression->open))
            return "brackets are nested too deep";
        bracket->row_due = false;
        if (call_named(token.text) != CALL_METHOD)
            start_value(expression, budget, token.line);
        open_bracket(expression, budget, token);
        return NULL;
    case LITERAL_CLOSE:
        return add_close(expression, budget, token.mark);
    case LITERAL_NAME:
        add_name(expression, budget, token);
        return NULL;
    case LITERAL_WORD:
    case LITERAL_STRING:
    case LITERAL_LINES:
        return add_value(expression, budget, token);
    case LITERAL_PRIME:
        return transpose(expression, bracket->child);
    case LITERAL_TIMES:
        repeat(expression, budget, token.text);
        return NULL;
    case LITERAL_COLON:
        bracket->keyed =
            bracket->mark == '{' && size > 0 && expression->items.at[size - 1].kind == ITEM_CLOSE;
        set_kind(expression, bracket->keyed ? size - 1 : NONE, ITEM_NOTHING);
        return NULL;
    case LITERAL_ROW:
        bracket->row_due = true;
        return NULL;
    case LITERAL_COMMA:
        bracket->line_ended = bracket->joins = false;
        add_item(expression, budget, ITEM_NOTHING, token.line);
        return NULL;
    case LITERAL_LINE_END:
        /* It ends a row that has neither a comma at its end nor brackets of its own. */
        bracket->line_ended |= size > 0 && expression->items.at[size - 1].kind == ITEM_VALUE &&
                               bracket->first < size &&
                               expression->items.at[bracket->first].kind == ITEM_LIST &&
                               (bracket->children >= SUDOLP_MIN_SIDE - 1);
        return NULL;
    default:
        return NULL;
    }
}

void slp_end_expression(Expression *expression, Budget *budget) {
    close_bracket(expression, budget);
}

bool slp_expression_is_full(const Expression *expression) {
    return expression->items.size > MOST_ITEMS || expression->texts.size > MOST_TEXT;
}

static size_t moved(size_t place, size_t count) {
    return place == NONE || place < count ? NONE : place - count;
}

static void forget(Expression *expression, size_t count) {
    Item *items = expression->items.at;
    const size_t left = expression->items.size - count;
    uint32_t start = (uint32_t)expression->texts.size;
    for (size_t k = 0; k < left; ++k) {
        items[k] = items[k + count];
        start = items[k].start < start ? items[k].start : start;
    }
    for (size_t k = 0; k < left; ++k)
        items[k].start -= start;
    expression->items.size = left;
    expression->texts.size -= start;
    if (start > 0)
        memmove(expression->texts.at, expression->texts.at + start, expression->texts.size);
    for (Bracket *open = expression->open; open < expression->open + expression->depth; ++open) {
        open->first = moved(open->first, count);
        open->child = moved(open->child, count);
        open->option = moved(open->option, count);
        open->largest_end = open->largest < count ? 0 : open->largest_end - count;
        open->largest = open->largest < count ? 0 : open->largest - count;
    }
}

void slp_pass_items(Expression *expression, size_t count, Document *document, Reading *reading) {
    for (size_t k = 0; k < count; ++k) {
        const Item *item = &expression->items.at[k];
        if (item->kind == ITEM_LIST)
            slp_open_list(document, reading, item->line);
        else if (item->kind == ITEM_OBJECT)
            slp_open_object(document, reading, item->line);
        else if (item->kind == ITEM_CLOSE)
            slp_close_value(document, reading);
        else if (item->kind == ITEM_NAME)
            slp_name_value(document, reading, slp_item_text(expression, item), item->line);
        else if (item->kind == ITEM_VALUE)
            slp_add_value(document, reading, item->value, slp_item_text(expression, item),
                          item->line);
    }
    forget(expression, count);
}
