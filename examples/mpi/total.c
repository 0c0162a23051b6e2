/* Totals a ledger on any number of ranks. Each takes a share of the lines, and the total has the same bits for any number.

   mpicc total.c $(pkg-config --cflags --libs decrt) && mpirun -n 5 ./a.out ledger.txt

   Each line holds an amount, and perhaps a # and a remark. */
#include <decrt-total-mpi.h>
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* Adds a line's amount, if it has one, or gives the cause of refusing it. */
static const char *add_line(decrt_total64 *total, char *line) {
    char *word = line + strspn(line, " \t"), *end;
    size_t length = strspn(word, "+-.0123456789eE");
    if (!*word || *word == '#') return NULL;
    errno = 0;
    _Decimal64 amount = strtod64(word, &end);
    if (end == word || end != word + length || !strchr("#", end[strspn(end, " \t")]))
        return "expected an amount like -1234.50, with no comma or currency sign, and a # before any remark";
    if (errno || amount != strtod128(word, NULL)) return "the amount has too many digits";
    decrt_total64_add(total, amount);
    return NULL;
}

/* Adds this rank's share of the lines, and tells whether all went well. */
static int add_share(decrt_total64 *total, const char *path, int rank, int ranks) {
    FILE *input = fopen(path, "r");
    const char *cause = NULL;
    char *piece = NULL;
    size_t room;
    long number = 0;
    for (ssize_t size; input && !cause && (size = getline(&piece, &room, input)) > 0;) {
        if (strlen(piece) != (size_t)size) cause = "a null byte, as in UTF-16: save the file as UTF-8", number++;
        /* A line may end in LF, CRLF or CR, and begin with a byte-order mark. */
        for (char *line = piece, *next; *line && !cause; line = next) {
            char *end = line + strcspn(line, "\r\n");
            next = end + (strncmp(end, "\r\n", 2) == 0 ? 2 : *end != 0), *end = 0;
            if (number++ % ranks == rank) cause = add_line(total, line + 3 * !strncmp(line, "\xEF\xBB\xBF", 3));
        }
    }
    free(piece);
    if (cause) return fprintf(stderr, "line %ld: %s\n", number, cause), 0;
    if (!input || !feof(input)) return perror(path), 0;
    return fclose(input) == 0;
}

int main(int argc, char **argv) {
    int rank, ranks;
    MPI_Datatype type;
    MPI_Op merge;
    MPI_Init(&argc, &argv);
    MPI_Comm_rank(MPI_COMM_WORLD, &rank);
    MPI_Comm_size(MPI_COMM_WORLD, &ranks);
    decrt_total64_mpi(&type, &merge);

    decrt_total64 share = {0}, total = {0};
    int is_whole = add_share(&share, argc > 1 ? argv[1] : "ledger.txt", rank, ranks);
    MPI_Allreduce(MPI_IN_PLACE, &is_whole, 1, MPI_INT, MPI_LAND, MPI_COMM_WORLD);
    MPI_Reduce(&share, &total, 1, type, merge, 0, MPI_COMM_WORLD);
    if (rank == 0 && is_whole && (printf("%Da\n", decrt_total64_value(&total)) < 0 || fflush(stdout)))
        perror("cannot write the total"), is_whole = 0;

    MPI_Op_free(&merge);
    MPI_Type_free(&type);
    MPI_Finalize();
    return !is_whole;
}
