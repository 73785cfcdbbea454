#!/usr/bin/env bash
# Trunk runs this after each build. It stamps every address with the build, so that no browser mixes
# cached files of two builds, and packs the site into minsum.html.
set -euo pipefail
cd "$TRUNK_STAGING_DIR"

encode() { base64 <"$1" | tr -d '\n'; }

for sheet in {theme,base,controls,menus,pictures,lab,graph,pages,screens,modes}.css; do
  cat "$sheet" && rm "$sheet"
done >sheets
mv sheets minsum.css
stamp=$(cat ./*.wasm ./*.js minsum.css | cksum | cut -d ' ' -f 1)
sed -e "s/?build/?$stamp/g" \
  -e "s|<!-- styles -->|<link rel=\"stylesheet\" href=\"minsum.css?$stamp\">|" index.html >page
mv page index.html

inline_styles() {
  while IFS= read -r line; do
    if [[ $line =~ url\(\"(fonts/[^\"]*)\"\) ]]; then
      line="src: url(\"data:font/woff2;base64,$(encode "${BASH_REMATCH[1]}")\");"
    fi
    printf '%s\n' "$line"
  done <minsum.css
}

while IFS= read -r line; do
  case $line in
  *Content-Security-Policy*)
    echo "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; script-src data: 'wasm-unsafe-eval';" \
      "worker-src blob:; style-src 'unsafe-inline'; font-src data:; img-src data: blob:; connect-src data:; base-uri 'none'; form-action 'none'\">"
    ;;
  *minsum.css*) echo "<style>" && inline_styles && echo "</style>" ;;
  *'rel="icon"'*) echo "<link rel=\"icon\" href=\"data:image/svg+xml;base64,$(encode icon.svg)\">" ;;
  *'rel="preload"'*) ;;
  *boot.js*)
    for file in app_bg.wasm worker_bg.wasm worker.js; do
      echo "<script type=\"text/plain\" id=\"$file\">$(encode $file)</script>"
    done
    echo "<script defer src=\"data:text/javascript;base64,$(encode boot.js)\"></script>"
    ;;
  *app.js*) echo "<script defer src=\"data:text/javascript;base64,$(encode app.js)\"></script>" ;;
  *) printf '%s\n' "$line" ;;
  esac
done < <(cat index.html && echo) >minsum.html
