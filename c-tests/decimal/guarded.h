/* Memory that begins or ends at a page that cannot be touched, or a few bytes from it, so that a stray access faults. */
#ifndef GUARDED_H
#define GUARDED_H

#include <stdbool.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>

enum { OUT_AREA, X_AREA, Y_AREA, BITMAP_AREA, AREA_COUNT, AREA_SIZE = 1 << 17, MARGIN = 64, FILLER = 0xa5 };

static struct area {
    bool is_at_end;
    size_t gap;
    unsigned char *pages, *start, *end;
} guarded_areas[AREA_COUNT];

static unsigned char *margin_start(const struct area *area) { return area->is_at_end ? area->start - MARGIN : area->pages; }
static unsigned char *margin_end(const struct area *area) {
    return area->is_at_end ? area->pages + AREA_SIZE : area->end + MARGIN;
}

/* A copy of the data between two margins, or filler if the data is null. */
static void *put(int index, const void *data, size_t size) {
    struct area *area = guarded_areas + index;
    if (!area->pages) {
        area->pages = (unsigned char *)mmap(NULL, 3 * AREA_SIZE, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0) + AREA_SIZE;
        if (mprotect(area->pages, AREA_SIZE, PROT_READ | PROT_WRITE) != 0) abort();
    }
    area->start = area->pages + (area->is_at_end ? AREA_SIZE - size - area->gap : area->gap);
    area->end = area->start + size;
    memset(margin_start(area), FILLER, (size_t)(margin_end(area) - margin_start(area)));
    return data ? memcpy(area->start, data, size) : area->start;
}

/* Whether the area begins with the data, and has filler in its margins and from byte `rest` on. */
static bool holds(int index, const void *data, size_t size, size_t rest) {
    const struct area *area = guarded_areas + index;
    const unsigned char *at;
    for (at = margin_start(area); at < area->start; at++)
        if (*at != FILLER) return false;
    for (at = area->start + rest; at < margin_end(area); at++)
        if (*at != FILLER) return false;
    return memcmp(area->start, data, size) == 0;
}

#endif
