#!/usr/bin/env bash
# Writes one synthetic ground and one synthetic field in many forms, with GDAL 3.6. MapFixtures has their formulas.
set -euo pipefail
cd "$(dirname "$0")"
scratch=$(mktemp -d)

awk 'BEGIN {
  print "ncols 40\nnrows 36\nxllcorner 229700\nyllcorner 7485700\ncellsize 2\nNODATA_value -9999"
  for (north = 71; north > 0; north -= 2) {
    for (east = 1; east < 80; east += 2) {
      isHole = east == 71 && north == 61
      printf "%.9f ", isHole ? -9999 : 540 + east / 31 - north / 47 + east * north / 5003
    }
    print ""
  }
}' >"$scratch/ground.asc"
gdal_translate -q -oo DATATYPE=Float64 -a_srs EPSG:31983 "$scratch/ground.asc" "$scratch/ground.tif"

saved() { gdal_translate -q "${@:2}" "$scratch/ground.tif" "$1"; }
warped() { gdalwarp -q -overwrite -r bilinear -et 0 "${small[@]}" "${@:2}" "$scratch/ground.tif" "$1"; }
small=(-ot Float32 -co COMPRESS=DEFLATE -co PREDICTOR=3)
tiles=(-co TILED=YES -co BLOCKXSIZE=16 -co BLOCKYSIZE=32)
feet='+proj=tmerc +lat_0=-20 +lon_0=-47 +k=0.9999 +x_0=200000 +y_0=900000 +ellps=GRS80 +units=us-ft'

saved plain-strips.tif -ot Float32 -co BLOCKYSIZE=7
saved lzw-one-strip.tif -co COMPRESS=LZW -co BLOCKYSIZE=36
saved packbits-tiles.tif -ot Float32 -co COMPRESS=PACKBITS "${tiles[@]}"
saved zstd-doubles.tif -co COMPRESS=ZSTD -co PREDICTOR=3
saved big-endian-bigtiff.tif -ot Float32 -co ENDIANNESS=BIG -co BIGTIFF=YES -co COMPRESS=LZW -co PREDICTOR=2 "${tiles[@]}"
saved int16-scaled.tif -ot Int16 -scale 520 560 -20000 20000 -a_scale 0.001 -a_offset 540 -a_nodata -32768 -co COMPRESS=LZW -co PREDICTOR=2
saved uint16-scaled.tif -ot UInt16 -scale 490 550 0 60000 -a_scale 0.001 -a_offset 490 -a_nodata 0 -co COMPRESS=DEFLATE
saved int32-third-axis.tif -ot Int32 -scale 0 1 0 1000 -a_scale 0.001 -a_srs EPSG:31983+5773 -co COMPRESS=DEFLATE -co PREDICTOR=2
saved by-point.tif "${small[@]}" -mo AREA_OR_POINT=Point
saved esri-keys.tif "${small[@]}" -co GEOTIFF_KEYS_FLAVOR=ESRI_PE
saved heights-in-feet.tif "${small[@]}" -scale 0 0.3048 0 1 -a_srs EPSG:31983+8228
saved sidecars.tif -ot Int32 -scale 0 1 0 1000 -a_scale 0.001 -co COMPRESS=DEFLATE -co PROFILE=BASELINE -co TFW=YES
saved masked.tif "${small[@]}" --config GDAL_TIFF_INTERNAL_MASK YES -mask mask,1 -a_nodata none -scale 0 1 20 21 -a_offset -20
saved cloud-optimized.tif -ot Float32 -of COG -co COMPRESS=DEFLATE -co OVERVIEW_COUNT=1
warped alpha.tif -dstalpha -dstnodata None -wo INIT_DEST=541
warped degrees.tif -t_srs EPSG:4674
warped next-zone.tif -t_srs EPSG:32722
warped survey-feet.tif -t_srs "$feet"
gdal_translate -q -of AAIGrid -co DECIMAL_PRECISION=4 survey-feet.tif survey-feet-grid.asc
rm -f survey-feet-grid.asc.aux.xml

few=(-ts 4 4)
warped refused-web.tif -t_srs EPSG:3857 "${few[@]}"
warped refused-datum.tif -t_srs EPSG:29193 "${few[@]}"
warped refused-conic.tif -t_srs '+proj=lcc +lat_1=-20 +lat_2=-25 +lon_0=-47 +datum=WGS84' "${few[@]}"
warped refused-ellipsoid.tif -t_srs '+proj=utm +zone=23 +south +ellps=intl' "${few[@]}"
saved refused-lerc.tif -outsize 4 4 -co COMPRESS=LERC
saved refused-picture.tif -outsize 4 4 -b 1 -b 1 -b 1 -ot Byte -a_nodata none -co PHOTOMETRIC=RGB
saved refused-order.tif -outsize 4 4 "${small[@]}" -co ENDIANNESS=BIG

cat >"$scratch/field.csv" <<'CSV'
Talhao,Crop,WKT
São João,Alface,"POLYGON((229710 7485710,229770 7485710,229770 7485750,229710 7485750,229710 7485710),(229720 7485720,229720 7485730,229730 7485730,229730 7485720,229720 7485720))"
Pair,Couve,"MULTIPOLYGON(((229800 7485710,229810 7485710,229810 7485720,229800 7485710)),((229820 7485710,229840 7485710,229840 7485730,229820 7485710)))"
CSV
shapes() { rm -f "$1" && ogr2ogr -oo KEEP_GEOM_COLUMNS=NO -s_srs EPSG:31983 "${@:2}" "$1" "$scratch/field.csv"; }
shapes loose.shp -t_srs "$feet"
rm loose.shx
shapes with-heights.shp.zip -t_srs EPSG:4326 -dim XYZM -lco ENCODING=UTF-8
shapes utm.geojson -t_srs EPSG:31983
shapes layers.kmz -t_srs EPSG:4326 -f LIBKML
shapes refused-datum.shp.zip -t_srs EPSG:29193
