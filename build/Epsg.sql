-- The rows of epsg.tsv, each with a letter for its kind and then its code. EpsgTable.cs reads them.

SELECT '# From the EPSG Geodetic Parameter Dataset ' || epsg.value || ' (' || date.value || '), as PROJ ' || proj.value || ' holds it.'
FROM metadata epsg, metadata date, metadata proj
WHERE epsg.key = 'EPSG.VERSION' AND date.key = 'EPSG.DATE' AND proj.key = 'PROJ.VERSION';
SELECT '# The dataset is owned by IOGP, and its terms of use apply: https://epsg.org/terms-of-use.html';
SELECT '# Made by ./build.ps1 -Task Epsg; build/Epsg.sql names the columns.';

-- South, north, west and east of an object's first area of use.
CREATE TEMP TABLE area AS
SELECT object_table_name AS kind, object_code AS code, min(usage.code),
    printf('%g %g %g %g', south_lat, north_lat, west_lon, east_lon) AS box
FROM usage JOIN extent ON extent.auth_name = extent_auth_name AND extent.code = extent_code
WHERE object_auth_name = 'EPSG' AND south_lat IS NOT NULL
GROUP BY kind, object_code;
CREATE INDEX area_key ON area (kind, code);

CREATE TEMP TABLE unit AS SELECT * FROM unit_of_measure WHERE auth_name = 'EPSG';

-- The geographic system that stands for a datum: the usual one, and with longitudes from Greenwich if there is one.
CREATE TEMP TABLE usual AS
SELECT own.code, (
    SELECT other.code FROM geodetic_crs other
    WHERE other.auth_name = 'EPSG' AND other.datum_code = own.datum_code AND other.type != 'geocentric'
    ORDER BY other.type, other.deprecated, other.code NOT BETWEEN 4120 AND 4999, other.code) AS datum
FROM geodetic_crs own WHERE own.auth_name = 'EPSG' AND own.type != 'geocentric';
UPDATE usual SET datum = coalesce((
    SELECT min(target_crs_code) FROM other_transformation
    WHERE auth_name = 'EPSG' AND method_code = 9601 AND source_crs_code = usual.datum AND NOT deprecated
    HAVING count(DISTINCT target_crs_code) = 1), datum);

-- U: code, name, and metres, radians or unity in one.
SELECT 'U', code, name, conv_factor FROM unit WHERE type != 'time' AND name NOT LIKE '% per %' OR code = 9202;

-- M: code and name of a projection method.
SELECT 'M', code, name FROM conversion_method WHERE auth_name = 'EPSG' ORDER BY code;

-- G: code, name, the datum's code, ellipsoid, its axis in metres, inverse flattening (0 for a sphere),
--    prime meridian with its unit, the unit of the angles, area.
SELECT 'G', crs.code, crs.name, usual.datum, ellipsoid.name,
    round(semi_major_axis * (SELECT conv_factor FROM unit WHERE code = ellipsoid.uom_code), 6),
    coalesce(inv_flattening, semi_major_axis / nullif(semi_major_axis - semi_minor_axis, 0), 0),
    meridian.longitude || ':' || meridian.uom_code,
    (SELECT uom_code FROM axis WHERE auth_name = 'EPSG' AND coordinate_system_code = crs.coordinate_system_code
        AND coordinate_system_order = 1),
    box
FROM geodetic_crs crs
JOIN usual ON usual.code = crs.code
JOIN geodetic_datum datum ON datum.auth_name = 'EPSG' AND datum.code = crs.datum_code
JOIN ellipsoid ON ellipsoid.auth_name = 'EPSG' AND ellipsoid.code = datum.ellipsoid_code
JOIN prime_meridian meridian ON meridian.auth_name = 'EPSG' AND meridian.code = datum.prime_meridian_code
LEFT JOIN area ON area.kind = 'geodetic_crs' AND area.code = crs.code
WHERE crs.auth_name = 'EPSG' ORDER BY crs.code;

-- N: a datum's code, and its names by EPSG and by Esri.
CREATE TEMP TABLE named AS
SELECT usual.datum, crs.code, crs.name, datum.code AS datum_code, datum.name AS datum_name
FROM geodetic_crs crs
JOIN usual ON usual.code = crs.code
JOIN geodetic_datum datum ON datum.auth_name = 'EPSG' AND datum.code = crs.datum_code
WHERE crs.auth_name = 'EPSG' AND crs.type = 'geographic 2D' AND NOT crs.deprecated;
SELECT 'N', datum, group_concat(name, '|') FROM (
    SELECT datum, name FROM named
    UNION SELECT datum, replace(datum_name, ' ensemble', '') FROM named
    UNION SELECT datum, CASE WHEN alt_name LIKE 'D\_%' ESCAPE '\' THEN substr(alt_name, 3) ELSE alt_name END
    FROM named JOIN alias_name alias ON alias.auth_name = 'EPSG'
        AND (table_name = 'geodetic_datum' AND alias.code = datum_code
            OR table_name = 'geodetic_crs' AND alias.code = named.code AND source = 'EPSG')
) GROUP BY datum;

-- Shifts in metres, arc seconds and parts per million, as position vectors.
CREATE TEMP TABLE shift AS
SELECT source.datum AS source, target.datum AS target, shift.code, accuracy, box,
    tx * length.conv_factor AS tx, ty * length.conv_factor AS ty, tz * length.conv_factor AS tz,
    coalesce(rx * angle.conv_factor * sense / arcsecond.conv_factor, 0) AS rx,
    coalesce(ry * angle.conv_factor * sense / arcsecond.conv_factor, 0) AS ry,
    coalesce(rz * angle.conv_factor * sense / arcsecond.conv_factor, 0) AS rz,
    coalesce(scale_difference * ratio.conv_factor * 1e6, 0) AS scale
FROM (SELECT *, iif(method_code = 9607, -1, 1) AS sense FROM helmert_transformation_table) shift
JOIN usual source ON source.code = source_crs_code
JOIN usual target ON target.code = target_crs_code
JOIN area ON area.kind = 'helmert_transformation' AND area.code = shift.code
JOIN unit length ON length.code = translation_uom_code
JOIN unit arcsecond ON arcsecond.code = 9104
LEFT JOIN unit angle ON angle.code = rotation_uom_code
LEFT JOIN unit ratio ON ratio.code = scale_difference_uom_code
WHERE shift.auth_name = 'EPSG' AND method_code IN (9603, 9606, 9607) AND NOT shift.deprecated AND accuracy < 999;

-- A datum without a shift to WGS 84 may have one to a datum that is as good as WGS 84, such as ETRS89.
CREATE TEMP TABLE twin AS
SELECT source, min(accuracy) AS accuracy FROM shift
WHERE target = 4326 AND (tx, ty, tz, rx, ry, rz, scale) = (0, 0, 0, 0, 0, 0, 0) GROUP BY source;
UPDATE shift SET target = 4326, accuracy = accuracy + (SELECT accuracy FROM twin WHERE twin.source = shift.target)
WHERE target IN (SELECT source FROM twin) AND source NOT IN (SELECT source FROM shift WHERE target = 4326);

-- S: a datum's code, the code of its transformation towards WGS 84, accuracy in metres, the seven parameters, area.
SELECT 'S', source, code, printf('%g', accuracy),
    printf('%.9g %.9g %.9g %.9g %.9g %.9g %.9g', tx, ty, tz, rx, ry, rz, scale), box
FROM shift WHERE target = 4326 AND source != 4326 ORDER BY source, code;

-- C: code of a projection, its method, and each parameter as code:value:unit.
SELECT 'C', code, method_code,
    param1_code || ':' || param1_value || ':' || param1_uom_code,
    param2_code || ':' || param2_value || ':' || param2_uom_code,
    param3_code || ':' || param3_value || ':' || param3_uom_code,
    param4_code || ':' || param4_value || ':' || param4_uom_code,
    param5_code || ':' || param5_value || ':' || param5_uom_code,
    param6_code || ':' || param6_value || ':' || param6_uom_code,
    param7_code || ':' || param7_value || ':' || param7_uom_code
FROM conversion_table
WHERE auth_name = 'EPSG' AND code IN (SELECT conversion_code FROM projected_crs WHERE auth_name = 'EPSG')
ORDER BY code;

-- P: code, name, geographic system, projection, unit, area, and W if an axis points west.
SELECT 'P', crs.code, crs.name, geodetic_crs_code, conversion_code, min(axis.uom_code), box,
    iif(max(axis.orientation = 'west'), 'W', '')
FROM projected_crs crs
JOIN axis ON axis.auth_name = 'EPSG' AND axis.coordinate_system_code = crs.coordinate_system_code
LEFT JOIN area ON area.kind = 'projected_crs' AND area.code = crs.code
WHERE crs.auth_name = 'EPSG' GROUP BY crs.code ORDER BY crs.deprecated, crs.code;
