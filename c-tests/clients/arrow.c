/* Takes arrays from Arrow's C data interface, and gives arrays to it. Arrow's specification defines the two structures. */
#include <decrt-decimal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

struct ArrowSchema {
    const char *format, *name, *metadata;
    int64_t flags, n_children;
    struct ArrowSchema **children, *dictionary;
    void (*release)(struct ArrowSchema *);
    void *private_data;
};

struct ArrowArray {
    int64_t length, null_count, offset, n_buffers, n_children;
    const void **buffers;
    struct ArrowArray **children, *dictionary;
    void (*release)(struct ArrowArray *);
    void *private_data;
};

static bool is_valid(const struct ArrowArray *array, size_t row) {
    const uint8_t *bitmap = array->buffers[0];
    size_t bit = (size_t)array->offset + row;
    return !bitmap || bitmap[bit / 8] >> bit % 8 & 1;
}

/* The scale and the width of a decimal type. A string has a width of 0. */
struct type { int scale, width; };

static struct type type_of(const struct ArrowSchema *schema) {
    struct type type = {0, 128};
    if (sscanf(schema->format, "d:%*d,%d,%d", &type.scale, &type.width) < 1) type.width = 0;
    return type;
}

/* Reads a decimal64, decimal128 or string array. Returns its length, or the first valid row that cannot be read. */
size_t read_column(decrt_d64 *out, const struct ArrowSchema *schema, const struct ArrowArray *array) {
    const struct type type = type_of(schema);
    const void *data = array->buffers[1];
    const size_t n = (size_t)array->length;
    for (size_t row = 0; row < n; out[row++] = decrt_d64_nan()) {
        const size_t at = (size_t)array->offset + row;
        row += type.width == 64    ? decrt_d64_from_scaled_n(out + row, (const int64_t *)data + at, type.scale, n - row)
               : type.width == 128 ? decrt_d64_from_scaled128_n(out + row, (const decrt_i128 *)data + at, type.scale, n - row)
                                   : decrt_d64_parse_n(out + row, array->buffers[2], (const int32_t *)data + at, n - row, NULL);
        if (row == n || is_valid(array, row)) return row;
    }
    return n;
}

static void release(struct ArrowArray *array) {
    for (int i = 0; i < 3; i++) free((void *)array->buffers[i]);
    free(array->buffers);
    array->release = NULL;
}

static void *allocate(size_t size) {
    void *memory = calloc(size + 1, 1);
    if (!memory) abort();
    return memory;
}

/* Makes an array of the schema's type, with the missing rows of `like`. Returns as read_column does. */
size_t write_column(struct ArrowArray *out, const struct ArrowSchema *schema, const decrt_d64 *x, const struct ArrowArray *like) {
    const struct type type = type_of(schema);
    const size_t n = (size_t)like->length, room = type.width ? 0 : n * DECRT_TEXT_SIZE;
    uint8_t *bitmap = allocate((n + 7) / 8);
    void *data = allocate((n + 1) * sizeof(decrt_i128));
    char *text = allocate(room);
    const void *buffers[] = {bitmap, data, text};
    *out = (struct ArrowArray){.length = like->length, .null_count = -1, .n_buffers = type.width ? 2 : 3, .release = release};
    out->buffers = memcpy(allocate(sizeof buffers), buffers, sizeof buffers);
    for (size_t row = 0; row < n; row++) bitmap[row / 8] |= (uint8_t)(is_valid(like, row) << row % 8);
    if (!type.width) return decrt_d64_format_n(text, room, data, x, n);
    for (size_t row = 0; row < n; row++) {
        row += type.width == 64 ? decrt_d64_to_scaled_n((int64_t *)data + row, x + row, type.scale, n - row)
                                : decrt_d64_to_scaled128_n((decrt_i128 *)data + row, x + row, type.scale, n - row);
        if (row == n || is_valid(like, row)) return row;
    }
    return n;
}

/* Writes the sum, the least, the greatest and the sum of the squares of the valid rows, as lines of text. */
void summarize(char text[static 4 * DECRT_TEXT_SIZE], const decrt_d64 *x, const struct ArrowArray *like) {
    const uint8_t *valid = like->buffers[0];
    const size_t offset = (size_t)like->offset, n = (size_t)like->length;
    const decrt_d64 figures[] = {decrt_d64_sum_valid_n(x, valid, offset, n, NULL), decrt_d64_min_of_n(x, valid, offset, n),
                                 decrt_d64_max_of_n(x, valid, offset, n), decrt_d64_dot_valid_n(x, x, valid, offset, n, NULL)};
    for (int i = 0; i < 4; i++) {
        text += decrt_d64_format(text, DECRT_TEXT_SIZE, figures[i]);
        *text++ = i < 3 ? '\n' : '\0';
    }
}

void add_tax(decrt_d64 *x, size_t n) {
    const decrt_d64 factor = DECRT_D64_INIT(119, 2);
    decrt_d64_mul_round_value_n(x, x, factor, 2, n, &(decrt_context){DECRT_ROUND_TIES_TO_AWAY, 0});
}
