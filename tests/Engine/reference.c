/* Checks an engine against the reference grid, with no host language, so that it can run under an emulator.
 * Usage: reference ENGINE_FOLDER < tests/Reference/grid.csv */
#include "influence_tables.h"

#include <math.h>
#include <stdio.h>

#define TOLERANCE 1e-11
#define COUNT(array) ((int64_t)(sizeof array / sizeof array[0]))

static influence_vector text(const char *name, const char *const *value)
{
    return (influence_vector){.name = name, .texts = value, .text_count = 1};
}

static influence_vector number(const char *name, const double *value)
{
    return (influence_vector){.name = name, .numbers = value, .number_count = 1};
}

/* The relative error of one line's critical value, or NaN if there is none. */
static double error_of(const char *line)
{
    char words[3][32];
    const char *statistic = words[0], *method = words[1], *tail = words[2];
    double n, p, alpha, expected;
    if (sscanf(line, "%31[^,],%31[^,],%lf,%lf,%lf,%31[^,],%lf", words[0], words[1], &n, &p, &alpha, words[2], &expected) != 7) {
        return NAN;
    }

    influence_vector arguments[] = {
        text("statistic", &statistic), text("method", &method), text("tail", &tail), number("n", &n), number("p", &p), number("x", &alpha),
    };
    influence_result *result;
    if (influence_call("critical_value", arguments, COUNT(arguments), NULL, NULL, &result) != INFLUENCE_OK) {
        return NAN;
    }

    double error = fabs(result->columns[0].numbers[0] / expected - 1);
    influence_free(result);
    return error;
}

int main(int count, char **words)
{
    char line[256];
    if (count != 2 || influence_open(words[1]) != INFLUENCE_OK || fgets(line, sizeof line, stdin) == NULL) {
        fprintf(stderr, "reference: no engine, or no grid. %s\n", influence_last_error());
        return 2;
    }

    int cells = 0;
    double worst = 0;
    for (; fgets(line, sizeof line, stdin) != NULL; cells++) {
        double error = error_of(line);
        if (!(error <= TOLERANCE)) {
            fprintf(stderr, "reference: the error is %g in %s%s\n", error, line, influence_last_error());
            return 1;
        }

        worst = fmax(worst, error);
    }

    printf("%d reference values are met, with a largest relative error of %.1e.\n", cells, worst);
    return cells > 0 ? 0 : 1;
}
