/* A small Bladed-style controller. Its parameter file holds: a word for how it behaves, a pitch, a torque, and the
 * file to which it writes the whole swap array at 1 s. It gives the blades other pitches than the collective one.
 */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#define RECORD(number) swap[(number) - 1]

void DISCON(float *swap, int *failure, const char *input, char *output, char *message) {
    static char manner[64] = "calm", dump[1024];
    static float pitch = 0, torque = 30000;
    static int calls;
    if (RECORD(1) == 0) {
        FILE *stream = fopen(input, "r");
        if (stream && fscanf(stream, "%63s %f %f %1023s", manner, &pitch, &torque, dump) < 3) strcpy(manner, "calm");
        printf("a banner for %s\n", output);
    }
    RECORD(42) = pitch + 0.01f, RECORD(43) = pitch + 0.02f, RECORD(44) = pitch + 0.03f;
    RECORD(45) = pitch, RECORD(47) = torque;
    RECORD(3000) = calls++;
    if (!strcmp(manner, "scribble")) { /* it fails unless its host has put everything back */
        static char name[1024];
        static float given[1100];
        const int records[] = {3, 5, 7, 10, 12, 13, 19, 25, 26, 28, 29, 61, 62, 63, 66, 96, 98, 117, 129, 1000, 1004};
        if (calls == 1) strcpy(name, output), memcpy(given, swap, sizeof given);
        int kept = !strcmp(name, output) && !message[0] && (calls == 1 || RECORD(65) == 1);
        for (size_t i = 0; i < sizeof records / sizeof *records; i++) {
            kept &= RECORD(records[i]) == given[records[i] - 1];
            RECORD(records[i]) += 1;
        }
        strcpy(output, "Calls:-;"), strcpy(message, "not put back"), RECORD(65) = 1;
        *failure = kept ? 0 : -1;
    }
    if (RECORD(2) < 0.999f || RECORD(1) < 0) return;
    if (dump[0]) {
        FILE *stream = fopen(dump, "wb");
        fwrite(swap, sizeof(float), 3001, stream);
        fclose(stream);
        dump[0] = 0;
    }
    if (!strcmp(manner, "crash")) *(volatile int *)NULL = 1;
    if (!strcmp(manner, "exit")) puts("the licence has run out"), exit(0);
    if (!strcmp(manner, "hang")) for (;;) pause();
    if (!strcmp(manner, "fail")) *failure = -1, strcpy(message, "a sensor is gone");
    if (!strcmp(manner, "warn")) *failure = 1, strcpy(message, "it is cold");
    if (!strcmp(manner, "trip")) RECORD(35) = 0;
    if (!strcmp(manner, "brake")) RECORD(36) = 1;
    if (!strncmp(manner, "set", 3)) RECORD(atoi(manner + 3)) = atof(strchr(manner, '=') + 1);
    if (!strcmp(manner, "yaw")) RECORD(48) = 0.01f;
    if (!strcmp(manner, "jump")) RECORD(45) = pitch + (RECORD(2) > 1.02f ? 0.02f : 0);
}
