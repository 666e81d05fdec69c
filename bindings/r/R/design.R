# The numbers of a fit, from what the fit itself holds. Its data may have changed since, or be gone.

design_of <- function(fit) {
  if (is.null(fit$model)) {
    return(design_from_qr(fit))
  }
  offset <- stats::model.offset(fit$model)
  list(
    x = stats::model.matrix(fit$terms, fit$model, fit$contrasts),
    y = as.double(stats::model.response(fit$model)) - if (is.null(offset)) 0 else as.double(offset),
    weights = as_numbers(stats::model.weights(fit$model), "weights")
  )
}

# A fit made with model = FALSE holds its design only as a QR factorisation, of the weighted rows.
design_from_qr <- function(fit) {
  if (is.null(fit$qr) || inherits(fit, "glm")) {
    refuse("this fit holds no data to diagnose. Fit it again with model = TRUE.")
  }
  weights <- if (is.null(fit$weights)) rep(1, length(fit$residuals)) else fit$weights
  used <- weights > 0
  x <- matrix(0, length(weights), length(fit$coefficients), dimnames = list(NULL, names(fit$coefficients)))
  x[used, ] <- qr.X(fit$qr, ncol = ncol(x)) / sqrt(weights[used])
  x[] <- apply(x, 2, without_noise)
  list(x = structure(x, assign = fit$assign), y = without_noise(response_of(fit)), weights = fit$weights)
}

# Orthonormal columns that span the weighted design, and the weighted response, in the rows of positive weight.
weighted_span <- function(fit) {
  if (is.null(fit$qr)) {
    refuse("this fit holds no design. Fit it again with qr = TRUE.")
  }
  weights <- if (is.null(fit$weights)) rep(1, length(fit$residuals)) else fit$weights
  used <- weights > 0
  list(x = qr.qy(fit$qr, diag(1, sum(used), fit$rank)), y = (sqrt(weights) * response_of(fit))[used], used = used)
}

response_of <- function(fit) {
  unname(fit$fitted.values + fit$residuals - if (is.null(fit$offset)) 0 else fit$offset)
}

# Rebuilt values are a few bits off, which would part ties and spoil dummy variables.
without_noise <- function(values) {
  largest <- max(abs(values))
  if (largest == 0) values else round(values, 11 - floor(log10(largest)))
}
