#include <stdio.h>

enum { ONE = 4096 };

static int steps(int cx, int cy, int limit) {
    int x = 0, y = 0, count = 0;
    while (count < limit && x * x + y * y <= 4 * ONE * ONE) {
        int next = (x * x - y * y) / ONE + cx;
        y = 2 * x * y / ONE + cy;
        x = next;
        count++;
    }
    return count;
}

int main(void) {
    int side, limit;
    if (scanf("%d %d", &side, &limit) != 2) return 1;
    int total = 0;
    for (int row = 0; row < side; row++) {
        for (int column = 0; column < side; column++) {
            total += steps(3 * ONE * column / side - 2 * ONE, 3 * ONE * row / side - 3 * ONE / 2, limit);
        }
    }
    printf("%d\n", total);
    return 0;
}
