/* Passes a list of vectors to the engine, and gives its columns back as a list. */
#include <setjmp.h>
#include <string.h>

#include <R.h>
#include <Rinternals.h>
#include <R_ext/Rdynload.h>

#include "influence_tables.h"

static SEXP check_interrupt(void *unused)
{
    (void)unused;
    R_CheckUserInterrupt();
    return R_NilValue;
}

static void come_back(void *place, Rboolean is_jumping)
{
    if (is_jumping) {
        longjmp(*(jmp_buf *)place, 1);
    }
}

/* R must not jump through the engine. Its jump is held in the token, and goes on once the engine has returned. */
static int watch(void *token)
{
    jmp_buf place;
    if (setjmp(place)) {
        return 1;
    }

    R_UnwindProtect(check_interrupt, NULL, come_back, &place, (SEXP)token);
    return 0;
}

static influence_vector to_vector(SEXP name, SEXP values)
{
    influence_vector vector = {.name = CHAR(name)};
    if (TYPEOF(values) == REALSXP) {
        vector.numbers = REAL(values);
        vector.number_count = XLENGTH(values);
        return vector;
    }

    if (TYPEOF(values) != STRSXP) {
        Rf_error("%s must be numbers or names.", vector.name);
    }

    const char **texts = (const char **)R_alloc(XLENGTH(values) + 1, sizeof *texts);
    for (R_xlen_t i = 0; i < XLENGTH(values); i++) {
        texts[i] = Rf_translateCharUTF8(STRING_ELT(values, i));
    }

    vector.texts = texts;
    vector.text_count = XLENGTH(values);
    return vector;
}

static SEXP to_texts(const influence_vector *column)
{
    SEXP levels = PROTECT(Rf_allocVector(STRSXP, column->text_count));
    for (R_xlen_t i = 0; i < column->text_count; i++) {
        SET_STRING_ELT(levels, i, Rf_mkCharCE(column->texts[i], CE_UTF8));
    }

    SEXP texts = PROTECT(Rf_allocVector(STRSXP, column->number_count));
    for (R_xlen_t i = 0; i < column->number_count; i++) {
        SET_STRING_ELT(texts, i, ISNAN(column->numbers[i]) ? NA_STRING : STRING_ELT(levels, (R_xlen_t)column->numbers[i]));
    }

    UNPROTECT(2);
    return texts;
}

static SEXP to_numbers(const influence_vector *column)
{
    SEXP numbers = PROTECT(Rf_allocVector(REALSXP, column->number_count));
    double *values = REAL(numbers);
    for (R_xlen_t i = 0; i < column->number_count; i++) {
        values[i] = ISNAN(column->numbers[i]) ? NA_REAL : column->numbers[i];
    }

    SEXP typed = Rf_coerceVector(numbers, column->type == INFLUENCE_WHOLE ? INTSXP : column->type == INFLUENCE_FLAG ? LGLSXP : REALSXP);
    UNPROTECT(1);
    return typed;
}

static SEXP to_list(void *data)
{
    const influence_result *result = data;
    SEXP list = PROTECT(Rf_allocVector(VECSXP, result->count));
    SEXP names = PROTECT(Rf_allocVector(STRSXP, result->count));
    for (R_xlen_t i = 0; i < result->count; i++) {
        const influence_vector *column = &result->columns[i];
        SET_STRING_ELT(names, i, Rf_mkCharCE(column->name, CE_UTF8));
        SET_VECTOR_ELT(list, i, column->type == INFLUENCE_TEXT ? to_texts(column) : to_numbers(column));
    }

    Rf_setAttrib(list, R_NamesSymbol, names);
    UNPROTECT(2);
    return list;
}

static void free_result(void *result) { influence_free(result); }

/* The loader takes a path in UTF-8 on Windows, and in the system's own bytes elsewhere. */
static const char *path_of(SEXP folder)
{
#ifdef _WIN32
    return Rf_translateCharUTF8(folder);
#else
    return Rf_translateChar(folder);
#endif
}

/* Gives a list of columns, or the text of an error. */
static SEXP call_engine(SEXP folder, SEXP request, SEXP arguments)
{
    SEXP names = PROTECT(Rf_getAttrib(arguments, R_NamesSymbol));
    SEXP token = PROTECT(R_MakeUnwindCont());
    R_xlen_t count = XLENGTH(arguments);
    influence_vector *vectors = (influence_vector *)R_alloc(count + 1, sizeof *vectors);
    for (R_xlen_t i = 0; i < count; i++) {
        vectors[i] = to_vector(STRING_ELT(names, i), VECTOR_ELT(arguments, i));
    }

    influence_result *result = NULL;
    int status = influence_open(path_of(STRING_ELT(folder, 0)));
    if (status == INFLUENCE_OK) {
        status = influence_call(CHAR(STRING_ELT(request, 0)), vectors, count, watch, token, &result);
    }

    if (status == INFLUENCE_STOPPED) {
        R_ContinueUnwind(token);
    }

    UNPROTECT(2);
    return status == INFLUENCE_OK
        ? R_ExecWithCleanup(to_list, result, free_result, result)
        : Rf_ScalarString(Rf_mkCharCE(influence_last_error(), CE_UTF8));
}

void R_init_influencetables(DllInfo *library)
{
    static const R_CallMethodDef methods[] = {{"C_call_engine", (DL_FUNC)&call_engine, 3}, {NULL, NULL, 0}};
    R_registerRoutines(library, NULL, methods, NULL, NULL);
    R_useDynamicSymbols(library, FALSE);
}
