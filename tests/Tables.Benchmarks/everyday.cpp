// Microseconds for a quantile of t, chi-squared and F by Boost.Math, in plain doubles, which is its quickest setting.
#define BOOST_MATH_PROMOTE_DOUBLE_POLICY false
#include <boost/math/distributions.hpp>
#include <chrono>
#include <cstdio>
#include <vector>

using Clock = std::chrono::steady_clock;

template <class Law> double time_of(const std::vector<double>& degrees, const std::vector<double>& seconds, Law law) {
    const std::vector<double> alphas{0.25, 0.1, 0.05, 0.025, 0.01, 0.005, 0.001, 1e-6};
    volatile double sink;
    double least = 1e9;
    for (auto begun = Clock::now(); Clock::now() - begun < std::chrono::milliseconds(1500);) {
        auto start = Clock::now();
        for (double df : degrees)
            for (double df2 : seconds)
                for (double alpha : alphas) sink = quantile(complement(law(df, df2), alpha));
        std::chrono::duration<double, std::micro> taken = Clock::now() - start;
        least = std::min(least, taken.count() / (degrees.size() * seconds.size() * alphas.size()));
    }
    return least;
}

int main() {
    std::vector<double> degrees{40, 50, 60, 80, 100, 120, 200, 500, 1000, 10000};
    for (int df = 1; df <= 30; df++) degrees.push_back(df);
    std::printf("%g %g %g\n",
        time_of(degrees, {0}, [](double df, double) { return boost::math::students_t(df); }),
        time_of(degrees, {0}, [](double df, double) { return boost::math::chi_squared(df); }),
        time_of(degrees, degrees, [](double df, double df2) { return boost::math::fisher_f(df, df2); }));
}
