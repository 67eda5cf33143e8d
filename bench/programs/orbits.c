#include <math.h>
#include <stdio.h>

enum { MAX = 16 };
static const double DT = 0.001;
static double x[MAX], y[MAX], vx[MAX], vy[MAX], mass[MAX];

static void advance(int n) {
    for (int i = 0; i < n; i++) {
        for (int j = i + 1; j < n; j++) {
            double dx = x[i] - x[j], dy = y[i] - y[j];
            double square = dx * dx + dy * dy;
            double pull = DT / (square * sqrt(square));
            vx[i] -= dx * mass[j] * pull;
            vy[i] -= dy * mass[j] * pull;
            vx[j] += dx * mass[i] * pull;
            vy[j] += dy * mass[i] * pull;
        }
    }
    for (int i = 0; i < n; i++) {
        x[i] += DT * vx[i];
        y[i] += DT * vy[i];
    }
}

int main(void) {
    int n, steps;
    if (scanf("%d %d", &n, &steps) != 2) return 1;
    mass[0] = 1;
    for (int i = 1; i < n; i++) {
        mass[i] = 1e-6;
        x[i] = i;
        vy[i] = 1 / sqrt(x[i]);
    }
    for (int step = 1; step <= steps; step++) advance(n);
    printf("%.4f\n%.4f\n", x[n - 1], y[n - 1]);
    return 0;
}
