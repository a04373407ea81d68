# Synthetic figures, one a page.
d <- read.csv("synthetic.csv")
pdf("r.pdf", 5, 4, useDingbats = TRUE)
draw <- function(pch, col = 1, where = "topleft", frame = "o", ...) {
  matplot(d$x, d[2:4], pch = pch, col = col, xlab = "Synthetic x", ylab = "Synthetic y", ...)
  legend(where, c("A", "B", "C"), pch = pch, col = col, bty = frame)
}
draw(c(0, 2, 3), ylim = c(0, 120))
draw(c(15, 17, 18), col = 2:4, ylim = c(0, 120), frame = "n", bty = "n")
arrows(d$x, d$a - d$error, d$x, d$a + d$error, angle = 90, code = 3, length = 0.03, col = 2)
draw(c(4, 6, 8), log = "xy", xlim = c(12, 1), ylim = c(5, 500), type = "b", where = "topright")
draw(c(1, 16, 5), col = c(1, 2, 4), ylim = c(0, 120), las = 1)
for (frame in c("o", "n")) {
  plot(NA, xlim = c(0, 10), ylim = c(0, 40))
  points(d$x, d$a, pch = 0)
  legend("bottomright", "A", pch = 0, bty = frame)
}
plot(d$x, d$a, log = "y", ylim = c(1.2, 1000), yaxp = c(10, 1000, 1), bty = "n")
invisible(dev.off())
