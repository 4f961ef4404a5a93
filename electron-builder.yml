appId: org.forebay.console
productName: Forebay
directories:
  output: dist
  buildResources: assets
files:
  - out/{main,preload,renderer}/**
  - LICENSE
# Every native module ships built, for Node-API.
npmRebuild: false
# Trackers, jobs and cameras run as plain Node, and native code cannot load from an
# archive. So the main bundles, and all that they require, stay outside it.
asarUnpack:
  - out/main/**
  - node_modules/**
icon: assets/icon.png

linux:
  target: [AppImage, deb]
  category: Science
  executableName: forebay-console
  maintainer: The Forebay project
  synopsis: Inspect dams with an ROV
deb:
  fpm:
    - assets/60-forebay.rules=/usr/lib/udev/rules.d/60-forebay.rules

win:
  target: nsis
nsis:
  oneClick: false
  allowToChangeInstallationDirectory: true

mac:
  target: dmg
  category: public.app-category.productivity
  # The helper that runs as Node opens the webcams, so it needs them too.
  entitlements: assets/entitlements.mac.plist
  entitlementsInherit: assets/entitlements.mac.plist
  extendInfo:
    NSCameraUsageDescription: Forebay shows and records the cameras that you add to it.
    NSLocalNetworkUsageDescription: Forebay talks to your vehicle and its sensors.
