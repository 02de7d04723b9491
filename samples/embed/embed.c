/* Prints a board as pcbdata. Without CMake: cc embed.c $(pkg-config --cflags --libs pcbx) */
#include <pcbx/c_api.h>

#include <stdio.h>

int main(int count, char** words) {
    if (count != 2) {
        fputs("usage: embed_c BOARD\n", stderr);
        return 2;
    }
    const char* const options[] = {"include-nets", "true", NULL};
    pcbx_host* host = pcbx_host_new(NULL);
    pcbx_pipeline* pipeline = pcbx_pipeline_new(host);
    pcbx_pipeline_write(pipeline, "pcbdata", NULL, options);
    pcbx_result* result = pcbx_run_file(pipeline, words[1]);

    for (size_t index = 0; pcbx_result_warning(result, index) != NULL; ++index) {
        fprintf(stderr, "%s\n", pcbx_result_warning(result, index)->message);
    }
    const pcbx_status status = pcbx_result_status(result);
    if (status == PCBX_OK) {
        fputs(pcbx_result_output(result, 0, NULL), stdout);
    } else {
        fprintf(stderr, "%s\n", pcbx_result_error(result)->message);
    }

    pcbx_result_free(result);
    pcbx_pipeline_free(pipeline);
    pcbx_host_free(host);
    return (int)status;
}
