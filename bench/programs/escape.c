#include <stdio.h>

enum { ONE = 4096 };

static int iterate(int cx, int cy, int limit) {
    int x = 0, y = 0, steps = 0;
    for (; steps < limit; steps++) {
        int xx = x * x / ONE, yy = y * y / ONE;
        if (xx + yy > 4 * ONE) break;
        y = 2 * x * y / ONE + cy;
        x = xx - yy + cx;
    }
    return steps;
}

int main(void) {
    int side, limit, inside = 0, total = 0;
    if (scanf("%d %d", &side, &limit) != 2) return 1;
    for (int row = 0; row < side; row++) {
        for (int column = 0; column < side; column++) {
            int steps = iterate(3 * ONE * column / side - 2 * ONE, 3 * ONE * row / side - 3 * ONE / 2, limit);
            if (steps == limit) inside++;
            total += steps;
        }
    }
    printf("%d\n%d\n", inside, total);
    return 0;
}
