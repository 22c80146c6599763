# sf's objects, whose shapes give a graph or coordinates.

# As in Java's ShapeFrame.
shapes_mark <- "#shapes:"
geojson_types <- c(POINT = "Point", MULTIPOINT = "MultiPoint", LINESTRING = "LineString",
                   MULTILINESTRING = "MultiLineString", POLYGON = "Polygon",
                   MULTIPOLYGON = "MultiPolygon")

# A frame of lines is a list of edges.
has_shapes <- function(value) {
  inherits(value, c("sf", "sfc")) && !has_type(value, "LINESTRING")
}

has_type <- function(value, type) {
  any(vapply(unclass(shapes_of(value)), inherits, TRUE, paste0(c("", "MULTI"), type)))
}

shapes_of <- function(value) {
  if (inherits(value, "sf")) value[[attr(value, "sf_column")]] else value
}

# Polygons say which of them are neighbours, and points do not.
with_own_shapes <- function(arguments) {
  maps <- arguments[["maps"]]
  if (inherits(maps, "sf") && !any(c("graph", "coordinates") %in% names(arguments))) {
    wants_nearest <- !is.null(arguments[["k"]]) || isTRUE(arguments[["adaptive_weights"]])
    has_polygons <- has_type(maps, "POLYGON")
    arguments[[if (has_polygons && !wants_nearest) "graph" else "coordinates"]] <- maps
  }
  arguments
}

# The other columns go along, as the values may name the nodes by one of them.
from_shapes <- function(name, value, options) {
  shapes <- shapes_of(value)
  frame <- if (is.data.frame(value)) value else data.frame(row.names = seq_along(shapes))
  columns <- Filter(Negate(is_nested), as.list(frame))
  system <- attr(shapes, "crs")[["wkt"]]
  heading <- paste0(shapes_mark, if (isTRUE(!is.na(system))) system)
  columns[[heading]] <- vapply(unclass(shapes), geojson, "", name, USE.NAMES = FALSE)
  c(labelled_frame(name, frame, columns, options), selector = "#node")
}

geojson <- function(shape, name) {
  kind <- class(shape)[2]
  if (kind == "GEOMETRYCOLLECTION") {
    parts <- setdiff(vapply(unclass(shape), geojson, "", name), "null")
    return(sprintf('{"type":"GeometryCollection","geometries":[%s]}', toString(parts)))
  }
  if (!kind %in% names(geojson_types)) {
    refuse(name, ": it has shapes of type ", kind, ". Make them polygons with sf::st_cast")
  }
  if (all(is.na(unlist(unclass(shape))))) {
    return("null")
  }
  sprintf('{"type":"%s","coordinates":%s}', geojson_types[[kind]], positions(unclass(shape)))
}

# All digits count, as neighbours are known by the points that they share.
positions <- function(part) {
  if (is.list(part)) {
    return(paste0("[", toString(vapply(part, positions, "")), "]"))
  }
  if (is.matrix(part)) {
    return(paste0("[", toString(sprintf("[%.17g,%.17g]", part[, 1], part[, 2])), "]"))
  }
  sprintf("[%.17g,%.17g]", part[1], part[2])
}
