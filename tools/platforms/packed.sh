#!/usr/bin/env bash
# Packs the package, installs it in an empty folder, and uses it there under other releases of Node.
# Usage: npm run test:packed [-- <release>...]
source "$(dirname "$0")/setup.sh"

# Two releases of Node 20 have the same V8, which would accept each other's bytecode.
OTHER_20=20.17
[[ $(node --version) == v$OTHER_20.* ]] && OTHER_20=20.20
[[ $# == 0 ]] && set -- $OTHER_20 22 24

make_scratch
cd "$ROOT"
npm pack --loglevel=error --pack-destination "$SCRATCH"
cd "$SCRATCH"
echo '{ "private": true }' >package.json
npm install --no-audit --no-fund --prefer-offline ./macrohost-*.tgz
cp -r node_modules/macrohost/scripts "$ROOT/test/platforms/embed.mjs" .

echo "== The shipped types"
echo 'export * from "macrohost";' >types.mts
node_modules/.bin/tsc --noEmit --strict --module nodenext --target es2023 --lib es2023 types.mts
node_modules/.bin/tsc --noEmit --strict --module nodenext --target es2023 \
  --types node --typeRoots "$ROOT/node_modules/@types" types.mts

echo "== One file, with only the large engines beside it"
bundles=$(mktemp -d)
trap 'rm -rf "$SCRATCH" "$bundles"' EXIT
mkdir -p "$bundles/node_modules/@salusoft89"
for name in esbuild replicad-opencascadejs @salusoft89/planegcs; do
  ln -s "$PWD/node_modules/$name" "$bundles/node_modules/$name"
done
node_modules/.bin/esbuild embed.mjs --bundle --platform=node --log-level=warning --minify --outfile="$bundles/esbuild.cjs"
echo 'export default { ssr: { noExternal: true } }' >vite.config.mjs
"$ROOT/node_modules/.bin/vite" build --ssr embed.mjs --logLevel warn --outDir vite
mv vite/embed.*js "$bundles/vite.mjs"
(cd "$bundles" && node esbuild.cjs && node vite.mjs)

for release in "$@"; do
  folder=$(node_folder "$release")
  (
    export PATH=$folder/bin:$PWD/node_modules/.bin:$PATH
    echo "== The packed package under Node $(node --version)"
    macrohost run scripts/first-schematic.ts
    macrohost check scripts/first-schematic.ts scripts/pid.CATScript
    macrohost test scripts --ci
    node embed.mjs
  )
done
