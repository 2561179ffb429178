# Prints the expected values in AllowableQueryTest and TestFactorQueryTest, from R's own distributions.
# The known-cv factors come from a root finder on Bullen's statistic, not from the closed form.
x <- c(412, 398, 431, 405, 420, 417, 389, 426)
n <- length(x)
show <- function(name, value) cat(sprintf("%-40s %.12g\n", name, value))
root <- function(f, range) uniroot(f, range, tol = 1e-14)$root
p <- 0.02
g <- 0.9
v <- 0.04
design <- 370

under <- function(factor, v, n) pnorm(-(1 - 1 / factor) / (v * sqrt(1 + 1 / (n * factor^2))))
average_factor <- function(p, v, n) root(function(f) under(f, v, n) - p, c(1, 10))
bound_factor <- function(p, v, n) qnorm(g, 1, v / sqrt(n)) / qnorm(p, 1, v)

cases <- list(
  "nothing known" = list(
    function(y, p) mean(y) + qt(p, n - 1) * sd(y) * sqrt(1 + 1 / n),
    function(y, p) mean(y) - qt(g, n - 1, -qnorm(p) * sqrt(n)) * sd(y) / sqrt(n)),
  "cv" = list(function(y, p) mean(y) / average_factor(p, v, n), function(y, p) mean(y) / bound_factor(p, v, n)))
known_sd <- function(s) list(
  function(y, p) qnorm(p, mean(y), s * sqrt(1 + 1 / n)),
  function(y, p) qnorm(p, qnorm(1 - g, mean(y), s / sqrt(n)), s))
on_logs <- function(case) lapply(case, function(f) function(y, p) exp(f(log(y), p)))
cases[["sd"]] <- known_sd(15)
cases[["lognormal"]] <- on_logs(cases[["nothing known"]])
cases[["lognormal, cv"]] <- on_logs(known_sd(sqrt(log(1 + v^2))))

for (name in names(cases)) for (claim in 1:2) {
  value <- cases[[name]][[claim]]
  label <- paste(name, c("average", "bound")[claim])
  show(paste(label, "value"), value(x, p))
  show(paste(label, "under 370"), root(function(q) value(x, q) - design, c(0.001, 0.3)))
}
for (f in list(average_factor, bound_factor)) {
  show("factor, cv 8%, 3 specimens", f(p, 0.08, 3))
  show("the same with 0.01% under 85%", max(f(p, 0.08, 3), 0.85 * f(1e-4, 0.08, 3)))
}
