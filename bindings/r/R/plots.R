# The main figures of each result, in base graphics.

level <- 0.05
most_rows <- 15
most_characters <- 28
colours <- c("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#555555")

plot.graphspectra_comparison <- function(x, ...) {
  in_panels(2, {
    shown <- utils::head(x$pairs, most_rows)
    names <- paste(short_names(shown$x), "and", short_names(shown$y))
    is_partial <- !is.null(attr(x, "run")$call$inputs$given)
    measure <- if (is_partial) "Partial correlation" else "Correlation"
    draw_ranked(names, shown$r, shown$q_value, nrow(x$pairs), c(-1, 1),
                paste0(measure, ", with its 95% interval"), shown$r_low, shown$r_high)
    curves <- lapply(utils::head(seq_along(names), length(colours)), function(row) {
      x$scales[x$scales$x == shown$x[row] & x$scales$y == shown$y[row], ]
    })
    draw_curves(curves, names, "r", unit_of(x), 0, ylim = c(-1, 1), ylab = measure)
  })
  invisible(x)
}

plot.graphspectra_survey <- function(x, ...) {
  in_panels(2, {
    shown <- utils::head(x$maps, most_rows)
    draw_ranked(short_names(shown$map), shown$spatial_share, shown$q_value, nrow(x$maps),
                c(0, max(0.01, shown$spatial_share, na.rm = TRUE)), "Spatial share of the variance")
    curves <- curves_of_maps(x)
    powers <- unlist(lapply(curves, `[[`, "power"))
    draw_curves(curves, short_names(shown$map), "power", unit_of(x), 1, log_y = "y",
                ylim = range(1, powers[powers > 0], na.rm = TRUE),
                ylab = "Power, where noise has 1")
  })
  invisible(x)
}

plot.graphspectra_explanation <- function(x, ...) {
  in_panels(2, {
    shown <- utils::head(x$maps, most_rows)
    draw_ranked(short_names(shown$map), shown$r_squared, shown$q_value, nrow(x$maps), c(0, 1),
                "R squared, with a tick at its chance level")
    graphics::points(shown$chance_r_squared, seq_len(nrow(shown)), pch = "|")
    draw_curves(curves_of_maps(x), short_names(shown$map), "r_squared", unit_of(x), 0,
                ylim = c(0, 1), ylab = "R squared")
  })
  invisible(x)
}

# With any other argument, or with no figure of its own, a table is plotted as a data frame.
plot.graphspectra_table <- function(x, ...) {
  draw <- list(analyze = draw_spectrum, lags = draw_lags)[[c(attr(x, "run")$call$command, "")[1]]]
  if (is.null(draw) || ...length() > 0) {
    return(NextMethod())
  }
  draw(plain_frame(x))
  invisible(x)
}

in_panels <- function(count, drawing) {
  earlier <- graphics::par(mfrow = c(1, count), bty = "l", las = 1, font.main = 1, cex.main = 1,
                           mar = c(4.5, 4.5, 3, 1))
  on.exit(graphics::par(earlier))
  drawing
}

short_names <- function(names) {
  text <- as.character(names)
  half <- most_characters / 2
  cut <- paste0(substr(text, 1, half), "...", substring(text, nchar(text) - half + 1))
  ifelse(nchar(text) > most_characters, cut, text)
}

unit_of <- function(result) {
  pattern <- "^Method: .* wavelengths? of \\S+( to \\S+)? ?"
  c(sub(pattern, "", grep(pattern, result$summary, value = TRUE)), "")[1]
}

curves_of_maps <- function(result) {
  names <- utils::head(result$maps$map, length(colours))
  lapply(names, function(name) result$scales[result$scales$map == name, ])
}

draw_ranked <- function(names, values, q_values, total, limits, title, low = values,
                        high = values) {
  margins <- graphics::par("mai")
  width <- max(graphics::strwidth(names, "inches", cex = 0.8)) + 0.3
  graphics::par(mai = replace(margins, 2, min(width, 0.3 * graphics::par("din")[1])))
  on.exit(graphics::par(mai = margins))
  rows <- seq_along(names)
  part <- if (total > length(rows)) sprintf("The first %d of %d\n", length(rows), total)
  plot(NA, xlim = limits, ylim = c(length(rows) + 0.5, 0.5), yaxt = "n", xlab = title, ylab = "",
       main = paste0(part, "Filled: q <= ", level))
  graphics::axis(2, rows, names, cex.axis = 0.8)
  graphics::abline(v = 0, col = "grey70")
  graphics::segments(low, rows, high, rows, colours[1])
  graphics::points(values, rows, pch = 21, col = colours[1],
                   bg = ifelse(q_values <= level, colours[1], "white"))
}

draw_curves <- function(curves, names, column, unit, null, log_y = "", ...) {
  all <- do.call(rbind, curves)
  has_lengths <- !all(is.na(all$wavelength))
  across <- if (has_lengths) "wavelength" else "scale"
  ticks <- sort(unique(all[[across]]))
  title <- paste0("Wavelength", if (nzchar(unit)) paste0(" (", unit, ")"))
  plot(NA, xlim = range(ticks), log = paste0(if (has_lengths) "x", log_y), xaxt = "n",
       main = "By scale", xlab = if (has_lengths) title else "Scale, from fine to broad", ...)
  graphics::axis(1, ticks, signif(ticks, 2))
  graphics::abline(h = null, col = "grey70")
  for (place in seq_along(curves)) {
    rows <- curves[[place]]
    graphics::lines(rows[[across]], rows[[column]], type = "o", pch = 20, col = colours[place])
  }
  draw_legend(all[[across]], all[[column]], names[seq_along(curves)], col = colours)
}

# It goes into the corner that has the fewest of these points.
draw_legend <- function(x, y, texts, ...) {
  across <- graphics::grconvertX(x, "user", "npc")
  up <- graphics::grconvertY(y, "user", "npc")
  corners <- paste0(ifelse(up > 0.5, "top", "bottom"), ifelse(across > 0.5, "right", "left"))
  counts <- table(factor(corners, c("topleft", "topright", "bottomleft", "bottomright")))
  graphics::legend(names(which.min(counts)), legend = texts, lty = 1, bty = "n", cex = 0.7, ...)
}

draw_spectrum <- function(table) {
  powers <- intersect(c("psd_x", "psd_y"), names(table))
  in_panels(length(powers), {
    values <- unlist(table[grep("^psd_", names(table))])
    plot(NA, xlim = range(table$frequency), ylim = range(values[values > 0], finite = TRUE),
         log = "y", xlab = "Graph frequency", ylab = "Power")
    for (place in seq_along(powers)) draw_band(table, powers[place], colours[place])
    graphics::legend("topright", sub("psd_", "", powers), col = colours, lty = 1, bty = "n")
    if (length(powers) == 2) {
      plot(coherence ~ frequency, table[which(table$q_value <= level), ], pch = 20,
           col = colours[1], xlim = range(table$frequency), ylim = c(0, 1),
           xlab = "Graph frequency", ylab = "Coherence", main = paste("Dots: q <=", level))
      draw_band(table, "coherence", colours[1])
    }
  })
}

draw_band <- function(table, column, colour) {
  low <- table[[paste0(column, "_low")]]
  high <- table[[paste0(column, "_high")]]
  known <- is.finite(low + high)
  graphics::polygon(c(table$frequency[known], rev(table$frequency[known])),
                    c(low[known], rev(high[known])), border = NA,
                    col = grDevices::adjustcolor(colour, 0.2))
  graphics::lines(table$frequency, table[[column]], col = colour)
}

draw_lags <- function(table) {
  table <- table[!is.na(table$period), ]
  if (is.null(table$coherence)) {
    return(in_panels(1, draw_bands(table, table$psd_x, log = "xy", ylab = "Power of x")))
  }
  phases <- ifelse(table$q_value <= level, table$phase, NA)
  in_panels(2, {
    draw_bands(table, table$coherence, log = "x", ylim = c(0, 1), ylab = "Coherence")
    draw_bands(table, phases, "p", log = "x", ylim = c(-pi, pi),
               ylab = "Phase; pi and -pi are opposite", main = paste("Where q <=", level))
  })
}

# A curve over the periods for each band.
draw_bands <- function(table, values, type = "o", ...) {
  bands <- unique(table$frequency)
  shades <- grDevices::hcl.colors(length(bands) + 1)
  plot(table$period, values, type = "n", xlab = "Period", ...)
  for (place in seq_along(bands)) {
    own <- table$frequency == bands[place]
    graphics::lines(table$period[own], values[own], type = type, pch = 20, col = shades[place])
  }
  named <- unique(round(seq(1, length(bands), length.out = length(colours))))
  draw_legend(table$period, values, signif(bands[named], 3), col = shades[named],
              title = "Graph frequency")
}
