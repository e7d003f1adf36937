# Tests the program on real Windows, builds a release with the official Python, and proves the installer.
name: Windows

on:
  push:
    branches: [main]
    tags: ["v*"]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

jobs:
  tests:
    runs-on: windows-2022
    timeout-minutes: 45
    env:
      QT_QPA_FONTDIR: C:\Windows\Fonts # Qt's offscreen platform finds no fonts by itself
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-python@v5
        with:
          python-version: "3.12"
      - run: python packaging\bootstrap.py test

  installer:
    runs-on: windows-2022 # this image comes with NSIS
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-python@v5
        with:
          python-version: "3.12"
      - run: python packaging\windows\build.py
      - name: Limit paths as a workstation does, and make a share
        run: |
          Set-ItemProperty HKLM:\SYSTEM\CurrentControlSet\Control\FileSystem LongPathsEnabled 0
          $folder = New-Item -ItemType Directory "$env:RUNNER_TEMP\planning"
          New-SmbShare -Name planning -Path $folder.FullName -FullAccess $env:USERNAME
      - run: python packaging\windows\check.py --share \\localhost\planning
      - uses: actions/upload-artifact@v4
        with:
          name: mbt-planner-windows
          path: dist/
          if-no-files-found: error
