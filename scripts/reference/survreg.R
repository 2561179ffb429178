# Writes src/test/resources/reference/survreg.plan, a script that requires Relplan to agree with survival::survreg on
# every pairing of distribution and relation, and the made-up data with every kind of censoring that it reads.
# Run it from the project's root.
library(survival)
folder <- "src/test/resources/reference/"
boltzmann <- 8.617333262e-5

set.seed(3)
mixed <- expand.grid(unit = 1:7, voltage = c(12, 18, 27), temperature = c(85, 105, 125))
life <- 900 * (mixed$voltage / 18)^-1.5 * exp(5000 * (1 / (mixed$temperature + 273.15) - 1 / 378)) *
  rweibull(nrow(mixed), 1.8)
inspected <- mixed$unit > 4
mixed$lower <- pmin(ifelse(inspected, 300 * floor(life / 300), round(life, 1)), 1500)
mixed$upper <- ifelse(life > 1500, NA, ifelse(inspected, mixed$lower + 300, mixed$lower))
mixed$count <- sample(1:3, nrow(mixed), TRUE)
rows <- with(mixed, paste(voltage, temperature, lower, ifelse(is.na(upper), "", upper), count, sep = ","))
writeLines(c("voltage (V),temperature (degC),lower (h),upper (h),count", rows), paste0(folder, "mixed-censoring.csv"))
mixed$lower[mixed$lower == 0] <- NA

motors <- read.csv("scripts/examples/data/motorette.csv")
motors <- with(motors, data.frame(temperature = celsius, lower = hours, upper = ifelse(failed == 1, hours, NA), count = 1))

covariates <- list(
  "power-rule" = function(v) -log(v), arrhenius = function(v) 1 / v, eyring = function(v) 1 / v,
  "log-linear" = function(v) v)
own <- list(
  exponential = c("mean-life", NA), weibull = c("scale", "shape"), lognormal = c("median", "sigma"),
  loglogistic = c("scale", "shape"), normal = c("mean", "sd"))

lines <- c(
  sprintf("# Written by scripts/reference/survreg.R, from survival %s.", packageVersion("survival")),
  'data motors from "../../../../scripts/examples/data/motorette.csv"',
  'data mixed from "mixed-censoring.csv"')
demand <- function(what, value, unit, tolerance)
  lines <<- c(lines, sprintf("require %s == %.12g%s within %s relative", what, value, unit, tolerance))
both <- function(what, value, se, unit = "") {
  demand(paste0(what, ".estimate"), value, unit, "1e-7")
  demand(paste0(what, ".se"), abs(se), unit, "1e-6")
}

fits <- 0
check <- function(name, distribution, relations) {
  d <- get(name)
  logs <- distribution != "normal"
  weights <- d$count * !is.na(d$upper)
  use <- list(temperature = 353.15, voltage = 9)
  x <- matrix(1, nrow(d))
  at <- 1
  sizes <- 1
  shift <- rep(0, nrow(d))
  shift_at <- 0
  for (column in names(relations)) {
    v <- d[[column]] + if (column == "temperature") 273.15 else 0
    if (relations[[column]] %in% c("linear", "eyring")) {
      shift <- shift - log(v) + weighted.mean(log(v), weights)
      shift_at <- shift_at - log(use[[column]]) + weighted.mean(log(v), weights)
    }
    f <- covariates[[relations[[column]]]]
    if (!is.null(f)) {
      # survreg takes a covariate that varies as little as 1/T does for a constant, so each is standardised.
      sizes <- c(sizes, sd(f(v)))
      x <- cbind(x, (f(v) - weighted.mean(f(v), weights)) / sd(f(v)))
      at <- c(at, (f(use[[column]]) - weighted.mean(f(v), weights)) / sd(f(v)))
    }
  }
  fit <- survreg(
    Surv(lower, upper, type = "interval2") ~ x - 1 + offset(shift), d, weights = count,
    dist = if (logs) distribution else "gaussian", control = survreg.control(maxiter = 200, rel.tolerance = 1e-14))
  b <- coef(fit) / sizes
  se <- sqrt(diag(vcov(fit))) / c(sizes, 1)[seq_len(nrow(vcov(fit)))]
  fits <<- fits + 1
  m <- paste0("m", fits)
  terms <- paste(sprintf("%s(%s)", unlist(relations), names(relations)), collapse = " + ")
  lines <<- c(lines, "", gsub(" +", " ", sprintf("let %s = fit %s %s to %s", m, distribution, terms, name)))
  field <- function(name) paste0(m, ".", name)
  demand(field("log-likelihood"), fit$loglik[2], "", "1e-10")

  index <- 1
  for (relation in setdiff(unlist(relations), "linear")) {
    index <- index + 1
    if (relation == "power-rule") both(field("P"), b[index], se[index], if (logs) "" else " h")
    else if (relation == "log-linear") both(field("G"), b[index], se[index])
    else if (logs) both(field("activation-energy"), b[index] * boltzmann, se[index] * boltzmann, " eV")
    else both(field("B"), b[index], se[index])
  }
  first <- c(unlist(relations), "none")[1]
  scale <- field(if (first == "none") own[[distribution]][1] else "C")
  if (!logs) both(scale, b[1], se[1], " h")
  else if (first %in% c("arrhenius", "eyring")) both(field("A"), -b[1], se[1])
  else if (first != "linear") both(scale, exp(b[1]), exp(b[1]) * se[1], " h")
  else both(field("B"), exp(-b[1] - shift[1]) / v[1], exp(-b[1] - shift[1]) / v[1] * se[1])
  spread <- own[[distribution]][2]
  if (!is.na(spread)) {
    value <- if (spread == "shape") 1 / fit$scale else fit$scale
    both(field(spread), value, value * se[index + 1], if (logs) "" else " h")
  }

  z <- survreg.distributions[[switch(distribution, lognormal = , normal = "gaussian", loglogistic = "logistic",
                                     "extreme")]]$quantile(0.4) * fit$scale
  slopes <- c(at, if (!is.na(spread)) z)
  lower <- sum(at * coef(fit)) + shift_at + z - qnorm(0.975) * sqrt(c(slopes %*% vcov(fit) %*% slopes))
  stresses <- paste(c(temperature = "temperature = 80 degC", voltage = "voltage = 9 V")[names(relations)], collapse = ", ")
  demand(
    sprintf("(predict life%s with fraction = 40%%, method = wald).lower", if (nzchar(stresses)) paste(" at", stresses) else ""),
    if (logs) exp(lower) else lower, " h", "1e-6")
}

for (distribution in names(own)) {
  for (name in c("motors", "mixed")) {
    check(name, distribution, list())
    for (relation in c("linear", names(covariates))) {
      on_voltage <- name == "mixed" && !relation %in% c("arrhenius", "eyring")
      check(name, distribution, setNames(list(relation), if (on_voltage) "voltage" else "temperature"))
    }
  }
  check("mixed", distribution, list(temperature = "arrhenius", voltage = "power-rule"))
  check("mixed", distribution, list(temperature = "eyring", voltage = "log-linear"))
}
writeLines(lines, paste0(folder, "survreg.plan"))
