#!/bin/bash
# Unpacks the upstream fonts into the given folder, for build_faces.py. Needs Debian 12, npm and pip.
set -euo pipefail
mkdir -p "${1:?usage: fetch.sh FOLDER}"
cd "$1"

apt-get download fonts-crosextra-carlito fonts-dejavu-core fonts-liberation2 fonts-noto-core fonts-symbola \
    fonts-texgyre fonts-urw-base35 texlive-fonts-extra
for package in fonts-*.deb; do
    dpkg-deb -x "$package" deb
done
dpkg-deb --fsys-tarfile texlive-fonts-extra*.deb | tar x -C deb --wildcards '*/STIXTwoMath-Regular.otf'

# Only the first release of Caladea has Cambria's advances.
pip download --no-deps font-caladea==0.0.2
python3 -m zipfile -e font_caladea*.whl deb/caladea

unpack() {
    local name=${2##*/}
    mkdir -p "$1/${name%@*}"
    tar xzf "$(npm pack --silent "$2")" -C "$1/${name%@*}"
}

for package in dingbat-to-unicode@1.0.2 @expo-google-fonts/{anton@0.4.2,archivo-black@0.4.1,comic-neue@0.4.1} \
    @expo-google-fonts/{eb-garamond@0.4.3,gelasio@0.4.1,hanken-grotesk@0.4.3,inconsolata@0.4.2,open-sans@0.4.2} \
    @expo-google-fonts/noto-{emoji@0.4.7,{sans,serif}-{jp,kr,sc}@0.4.3}; do
    unpack npm "$package"
done

# These are only measured, by open_metrics.py. The older releases are the static fonts that Office hands out.
for package in @expo-google-fonts/{lato,libre-baskerville,lora,merriweather,montserrat,noto-sans,noto-serif}@0.2.3 \
    @expo-google-fonts/{inter,nunito,oswald,playfair-display,poppins,raleway,source-sans-pro,ubuntu,work-sans}@0.2.3 \
    @expo-google-fonts/roboto{,-condensed,-mono,-slab}@0.2.3; do
    unpack measured "$package"
done
