/* The C interface of Influence Tables. The packages for R and Python are its users, and ship with it: it may change between versions.
 *
 * Call influence_open once. Then each call answers one request with a result, which the caller frees.
 * Calls may come from any threads at once, and from a forked child. All the work is done on the calling thread.
 * Text is UTF-8. NaN stands for a missing number, both ways. The engine cannot be unloaded.
 */
#ifndef INFLUENCE_TABLES_H
#define INFLUENCE_TABLES_H

#include <stdint.h>

#ifdef _WIN32
#define INFLUENCE_API __declspec(dllexport)
#else
#define INFLUENCE_API
#endif

enum influence_status {
    INFLUENCE_OK = 0,
    INFLUENCE_BAD_ARGUMENT = 1,
    INFLUENCE_NOT_COMPUTED = 2, /* A value did not reach its tolerance, or is beyond a double. */
    INFLUENCE_NO_MEMORY = 3,
    INFLUENCE_STOPPED = 4,
    INFLUENCE_FAILED = 5
};

enum influence_type { INFLUENCE_REAL = 0, INFLUENCE_WHOLE = 1, INFLUENCE_FLAG = 2, INFLUENCE_TEXT = 3 };

/* A named vector: an argument of a request, or a column of a result.
 * An argument has either numbers or texts. A column always has numbers; if it is text, they are places in its texts, from 0. */
typedef struct {
    const char *name;
    const double *numbers;
    const char *const *texts;
    int64_t number_count, text_count;
    int64_t type; /* An influence_type. It is not read in an argument. */
} influence_vector;

/* Columns are named "frame.column". Those of one frame have one length, and stand together. */
typedef struct {
    const influence_vector *columns;
    int64_t count;
} influence_result;

/* Called on the calling thread about 20 times a second, if it is not NULL. Anything but 0 stops the call. */
typedef int (*influence_watch)(void *context);

/* Loads the engine in a folder that suits this processor, and starts it. Later calls do nothing.
 * The path is in UTF-8 on Windows, and in the system's own bytes elsewhere. */
INFLUENCE_API int influence_open(const char *folder);

/* Request          Arguments ([optional])                                       Frames of the result
 *
 * "about"          none                                                         about, statistics
 * "critical_value" statistic, x (which is alpha), LAW, [tail], [familywise]     values: value, or lower and upper
 * "p_value"        statistic, x, LAW, [tail], [familywise]                      values
 * "quantile"       statistic, x (a probability), LAW, tail                      values
 * "probability"    statistic, x, LAW, tail                                      values
 * "density"        statistic, x, LAW                                            values
 * "moments"        statistic, LAW                                               values: mean and sd
 * "table"          statistic (any number), alpha, LAW, [tail], [familywise]     table, with a row for each combination
 * "constants"      n                                                            table, with a row for each n
 * "diagnose"       MODEL, alpha, familywise, [method], [statistics]             verdict, lines, facts, notes, notable,
 *                                                                               coefficients, statistics, rows
 * "sample_test"    x, test, alpha, [steps]                                      test, steps, suspects, outliers
 * "group_test"     y, groups (places in group_names), group_names, alpha        test
 * "series_test"    MODEL, which needs no terms here, and alternative            test
 * "validate"       bytes (of a file), [names] and [values] of the options       verdict, lines, cells
 *
 * LAW is the parameters that "about" lists for the statistic, and [method].
 * Except in a table, x and these numbers have one length, or length 1.
 *
 * MODEL is y, response (its label), x (column after column, with no ones), intercept (0 or 1), [weights], [times];
 *   for each column, column_names and column_terms (from 1);
 *   for each term, term_labels, term_variables (what it is a polynomial of, or else the label),
 *   term_sources (the data's columns in it, parted by newlines), term_factors and term_compounds (0 or 1),
 *   term_centres and term_units (its variable is centre + unit * its first column);
 *   for each level of a factor, level_terms, level_conditions (true in its rows) and level_rows (one of them, from 0);
 *   and language ("r" or "python") and weights_label, for writing advice.
 * A row with NaN or a weight of 0 is left out. In lines and facts, "\001" "12" "\001" stands for the name of row 12, counted from 0.
 */
INFLUENCE_API int influence_call(const char *request, const influence_vector *arguments, int64_t count,
                                 influence_watch watch, void *context, influence_result **result);

INFLUENCE_API void influence_free(influence_result *result);

/* A host with threads calls these around a fork. The first waits until no other thread is in the engine:
 * the child's collector would wait for such a thread for ever. */
INFLUENCE_API void influence_before_fork(void);
INFLUENCE_API void influence_after_fork(int is_child);

/* Why this thread's last call failed. It is valid until the thread's next call. */
INFLUENCE_API const char *influence_last_error(void);

#endif
