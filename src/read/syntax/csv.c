#include "read/syntax/csv.h"

static size_t find_byte(Span text, size_t from, char byte) {
    const char *found = from < text.size ? memchr(text.at + from, byte, text.size - from) : NULL;
    return found != NULL ? (size_t)(found - text.at) : text.size;
}

static size_t skip_spaces(Span text, size_t place) {
    while (slp_peek(text, place) == ' ')
        ++place;
    return place;
}

/* The first quote from a place on that is not doubled, or the end of the text. */
static size_t closing_quote(Span text, size_t from) {
    size_t place = find_byte(text, from, '"');
    while (slp_peek(text, place + 1) == '"')
        place = find_byte(text, place + 2, '"');
    return place;
}

static bool ends_field(Span text, size_t place, char separator) {
    place = skip_spaces(text, place);
    return place >= text.size || text.at[place] == separator;
}

/* The closing quote of a field that is open at the end of `row->text`, which grows to hold it. If
 * there is none, the row stays as it was. The search ends at the first single quote, so no text is
 * searched for two fields. */
static size_t read_on(Input *input, size_t start, size_t *offset, CsvRow *row) {
    size_t next = *offset, from = next, found = NONE;
    for (Span line; next - start <= LONGEST_LINE && slp_peek_line(input, &next, &line);
         from = next) {
        const size_t close = closing_quote(line, 0);
        if (close == line.size)
            continue;
        if (ends_field(line, close + 1, row->separator)) {
            found = from - start + close;
            row->text.size = from - start + line.size;
            *offset = next;
        }
        break;
    }
    row->text.at = slp_after(slp_at_hand(input), start).at;
    return found;
}

bool slp_peek_csv_row(Input *input, size_t *offset, char separator, CsvRow *row) {
    const size_t start = *offset;
    *row = (CsvRow){.separator = separator};
    if (!slp_peek_line(input, offset, &row->text))
        return false;
    const bool quotes = find_byte(row->text, 0, '"') < row->text.size;
    for (size_t place = 0; quotes && place < row->text.size && row->text.size <= LONGEST_LINE;
         place = find_byte(row->text, place, separator) + 1) {
        place = skip_spaces(row->text, place);
        if (slp_peek(row->text, place) != '"')
            continue;
        const size_t close = closing_quote(row->text, place + 1);
        if (close == row->text.size)
            place = read_on(input, start, offset, row);
        else if (ends_field(row->text, close + 1, separator))
            place = close;
        if (place == NONE) {
            row->fault = "a quote that opens in this row is never closed";
            break;
        }
    }
    if (row->text.size > LONGEST_LINE)
        row->fault = LINE_TOO_LONG;
    return true;
}

void slp_skip_csv_row(Input *input, const CsvRow *row) {
    slp_skip(input, row->text.size);
    slp_skip_line(input);
}

bool slp_take_csv_field(CsvRow *row, Span *field) {
    const Span text = row->text;
    if (text.at == NULL)
        return false;
    const size_t start = skip_spaces(text, 0);
    const size_t close = slp_peek(text, start) == '"' ? closing_quote(text, start + 1) : text.size;
    const bool quoted = close < text.size && ends_field(text, close + 1, row->separator);
    const size_t end = find_byte(text, quoted ? close : start, row->separator);
    *field = (Span){text.at + start + quoted, (quoted ? close - 1 : end) - start};
    while (!quoted && field->size > 0 && field->at[field->size - 1] == ' ')
        --field->size;
    row->text = end < text.size ? slp_after(text, end + 1) : (Span){NULL, 0};
    return true;
}

Span slp_csv_text(Budget *budget, Text *room, Span field) {
    if (find_byte(field, 0, '"') == field.size)
        return field;
    room->size = 0;
    while (field.size > 0) {
        const size_t size = slp_min_size(find_byte(field, 0, '"') + 1, field.size);
        slp_append(budget, room, (Span){field.at, size});
        field = slp_after(field, size + (slp_peek(field, size) == '"'));
    }
    return slp_text(room);
}

char slp_stated_separator(Span line) {
    const size_t key = strlen("sep=");
    line = slp_trim(line, "\" ");
    const char separator = slp_peek(line, key);
    const bool stated = line.size == key + 1 && slp_is_one_of((Span){line.at, key}, "sep=") &&
                        !slp_is_usual(separator) && !slp_is_alpha(separator);
    return (char)(stated ? separator : '\0');
}
