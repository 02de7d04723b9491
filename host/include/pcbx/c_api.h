/* The host for C, and for any language that can call it. It mirrors pipeline.h.
 *
 * Strings end in a zero byte and are copied. Those that come back live as long as the handle that
 * gave them. A handle may be freed before others made from it, and freeing NULL does nothing.
 * Functions that take a const handle may be called from many threads at once. */
#ifndef PCBX_C_API_H
#define PCBX_C_API_H

#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif
#pragma GCC visibility push(default)

typedef struct pcbx_host pcbx_host;
typedef struct pcbx_pipeline pcbx_pipeline;
typedef struct pcbx_result pcbx_result;
typedef struct pcbx_call pcbx_call;

typedef enum pcbx_status { PCBX_OK = 0, PCBX_FAILED = 1, PCBX_WRONG_USAGE = 2 } pcbx_status;
typedef enum pcbx_kind { PCBX_READER = 0, PCBX_TRANSFORM = 1, PCBX_WRITER = 2 } pcbx_kind;

typedef enum pcbx_limit {
    PCBX_MAX_INPUT_BYTES = 0,
    PCBX_MAX_UNPACKED_BYTES = 1,
    PCBX_MAX_GEOMETRY_BYTES = 2,
    PCBX_MAX_NESTING = 3
} pcbx_limit;

/* Only the library makes these, so later versions may add members at the end. */
typedef struct pcbx_diagnostic {
    const char* message; /* All that follows, as one line for a user. */
    const char* cause;
    const char* file;   /* Empty if unknown, as is `member`. */
    const char* member; /* Archive member, stream or record. */
    uint64_t line;      /* From 1, as is `column`; 0 if unknown. */
    uint64_t column;
    int64_t offset;   /* -1 if unknown. */
    const char* name; /* Of a warning, as pcbx_pipeline_allow takes it. Empty for an error. */
} pcbx_diagnostic;

const char* pcbx_version(void);

/* `plugin_folders` ends in NULL, or is NULL. Returns NULL if memory runs out. */
pcbx_host* pcbx_host_new(const char* const* plugin_folders);
void pcbx_host_free(pcbx_host* host);
/* NULL past the last. */
const char* pcbx_host_plugin(const pcbx_host* host, pcbx_kind kind, size_t index);

/* A step written in C. A reader gets the file and gives board-json, a transform gets and gives
 * board-json, and a writer gets board-json and gives its output. A zero byte follows `input`.
 * It may be called from any thread, and from several at once. `call` ends with it. */
typedef pcbx_status (*pcbx_callback)(pcbx_call* call, const char* input, size_t size, void* user);

/* Adds a plugin, ahead of all others, to the host and every pipeline made from it. `name` is in
 * lower case, digits and hyphens. Such a reader runs only if pcbx_pipeline_format names it. */
pcbx_status pcbx_host_add(pcbx_host* host, pcbx_kind kind, const char* name, pcbx_callback callback,
                          void* user);
/* Appends to what the step gives. After a failure, the callback should return. */
pcbx_status pcbx_call_output(pcbx_call* call, const void* bytes, size_t size);
pcbx_status pcbx_call_warn(pcbx_call* call, const char* name, const char* cause);
/* Fails the run with this cause, and returns PCBX_FAILED. */
pcbx_status pcbx_call_fail(pcbx_call* call, const char* cause);

/* The setters only take note, so a wrong name or value shows in the result of a run.
 * `options` is NULL, or {"name", "value", ..., NULL}. */
pcbx_pipeline* pcbx_pipeline_new(const pcbx_host* host);
void pcbx_pipeline_free(pcbx_pipeline* pipeline);
pcbx_status pcbx_pipeline_format(pcbx_pipeline* pipeline, const char* reader);
pcbx_status pcbx_pipeline_set(pcbx_pipeline* pipeline, const char* option, const char* value);
pcbx_status pcbx_pipeline_transform(pcbx_pipeline* pipeline, const char* name,
                                    const char* const* options);
/* With a NULL `file`, the output is kept in the result. */
pcbx_status pcbx_pipeline_write(pcbx_pipeline* pipeline, const char* writer, const char* file,
                                const char* const* options);
pcbx_status pcbx_pipeline_limit(pcbx_pipeline* pipeline, pcbx_limit limit, uint64_t value);
pcbx_status pcbx_pipeline_threads(pcbx_pipeline* pipeline, unsigned count);
pcbx_status pcbx_pipeline_strict(pcbx_pipeline* pipeline, int on);
/* A warning of this name is still reported, but does not fail a strict run. */
pcbx_status pcbx_pipeline_allow(pcbx_pipeline* pipeline, const char* warning);

/* These return NULL only if memory runs out, which the functions below take for a failed run.
 * `name` may be NULL. */
pcbx_result* pcbx_run_file(const pcbx_pipeline* pipeline, const char* file);
pcbx_result* pcbx_run_bytes(const pcbx_pipeline* pipeline, const void* bytes, size_t size,
                            const char* name);

void pcbx_result_free(pcbx_result* result);
pcbx_status pcbx_result_status(const pcbx_result* result);
/* NULL after a success. */
const pcbx_diagnostic* pcbx_result_error(const pcbx_result* result);
/* NULL past the last. Libraries that the host passed over come first. */
const pcbx_diagnostic* pcbx_result_warning(const pcbx_result* result, size_t index);
/* Counts the writers without a file, in order. NULL past the last, and after a failure. A zero
 * byte follows the output. `size` may be NULL. */
const char* pcbx_result_output(const pcbx_result* result, size_t index, size_t* size);

#pragma GCC visibility pop
#ifdef __cplusplus
}
#endif
#endif
