; The per-user installer. installer.py compiles it, and defines the names in capitals that are not defined here.
; It deletes only what it installs, by name, so it never touches the planner's data, whatever folder is chosen.

Target ${TARGET}
!if ${COMPRESSED}
  SetCompressor /SOLID lzma
  SetCompressorDictSize 32 ; wide enough to see that the two programs are nearly the same
!else
  SetCompress off
!endif

!include LogicLib.nsh
!include MUI2.nsh
!include WinVer.nsh
!include x64.nsh

!define REGISTRY_KEY "Software\Microsoft\Windows\CurrentVersion\Uninstall\${NAME}"
!define WINDOW_PROGRAM "$INSTDIR\${NAME}.exe"
!define CONSOLE_PROGRAM "$INSTDIR\${COMMAND}.exe"
!define UNINSTALLER "$INSTDIR\Uninstall ${NAME}.exe"
!define SHORTCUT "$SMPROGRAMS\${NAME}.lnk"
!define EXIT_STILL_RUNNING 3
!define EXIT_OLD_WINDOWS 4

Name "${NAME}"
OutFile "${OUTPUT}"
BrandingText "${NAME} ${VERSION}"
RequestExecutionLevel user
ManifestDPIAware true
AllowSkipFiles off
InstallDir "$LOCALAPPDATA\Programs\${NAME}"
InstallDirRegKey HKCU "${REGISTRY_KEY}" InstallLocation

VIProductVersion ${VERSION_NUMBERS}
VIAddVersionKey /LANG=0 CompanyName "${NAME}"
VIAddVersionKey /LANG=0 FileDescription "${NAME} setup"
VIAddVersionKey /LANG=0 FileVersion "${VERSION}"
VIAddVersionKey /LANG=0 LegalCopyright "See ${NAME} licences.txt"
VIAddVersionKey /LANG=0 ProductName "${NAME}"
VIAddVersionKey /LANG=0 ProductVersion "${VERSION}"

!define MUI_ICON "${ICON}"
!define MUI_UNICON "${ICON}"
!define MUI_FINISHPAGE_RUN "${WINDOW_PROGRAM}"
!define MUI_DIRECTORYPAGE_TEXT_TOP "$(ForYouOnly)"
!define MUI_UNCONFIRMPAGE_TEXT_TOP "$(DataIsKept)"
!insertmacro MUI_PAGE_DIRECTORY
!insertmacro MUI_PAGE_INSTFILES
!insertmacro MUI_PAGE_FINISH
!insertmacro MUI_UNPAGE_CONFIRM
!insertmacro MUI_UNPAGE_INSTFILES
!insertmacro MUI_LANGUAGE English
!insertmacro MUI_LANGUAGE Korean

LangString ForYouOnly ${LANG_ENGLISH} "${NAME} is installed for you only, and needs no administrator rights. \
  An upgrade keeps your plant data, plans and settings."
LangString ForYouOnly ${LANG_KOREAN} "${NAME}는 현재 사용자용으로만 설치되며 관리자 권한이 필요 없습니다. \
  업그레이드해도 기준 정보, 계획, 설정은 그대로 유지됩니다."
LangString DataIsKept ${LANG_ENGLISH} "${NAME} will be removed. Your plant data, plans and settings are kept."
LangString DataIsKept ${LANG_KOREAN} "${NAME}를 제거합니다. 기준 정보, 계획, 설정은 그대로 유지됩니다."
LangString StillRunning ${LANG_ENGLISH} "${NAME} is running, or its folder is read-only. Close it, then retry."
LangString StillRunning ${LANG_KOREAN} "${NAME}가 실행 중이거나 폴더가 읽기 전용입니다. 프로그램을 닫고 다시 시도하세요."
LangString OldWindows ${LANG_ENGLISH} "${NAME} needs 64-bit Windows 10 or later."
LangString OldWindows ${LANG_KOREAN} "${NAME}를 사용하려면 64비트 Windows 10 이상이 필요합니다."

; Windows does not let a running program's file be opened for writing.
!macro RequireClosed PROGRAM
  ${DoWhile} ${FileExists} "${PROGRAM}"
    ClearErrors
    FileOpen $0 "${PROGRAM}" a
    ${IfNot} ${Errors}
      FileClose $0
      ${Break}
    ${EndIf}
    ${If} ${Cmd} `MessageBox MB_RETRYCANCEL|MB_ICONEXCLAMATION "$(StillRunning)" /SD IDCANCEL IDCANCEL`
      SetErrorLevel ${EXIT_STILL_RUNNING}
      Quit
    ${EndIf}
  ${Loop}
!macroend

!macro RemoveProgram
  !insertmacro RequireClosed "${WINDOW_PROGRAM}"
  !insertmacro RequireClosed "${CONSOLE_PROGRAM}"
  Delete "${WINDOW_PROGRAM}"
  Delete "${CONSOLE_PROGRAM}"
  Delete "$INSTDIR\${NAME} licences.txt"
  RMDir /r "$INSTDIR\${LIBRARY_FOLDER}"
!macroend

Function .onInit
  ${IfNot} ${AtLeastWin10}
  ${OrIfNot} ${RunningX64}
    MessageBox MB_ICONSTOP "$(OldWindows)" /SD IDOK
    SetErrorLevel ${EXIT_OLD_WINDOWS}
    Quit
  ${EndIf}
FunctionEnd

Section
  !insertmacro RemoveProgram ; a library left over from an older version could still be loaded
  SetOutPath "$INSTDIR"
  File /r "${FILES}"
  WriteUninstaller "${UNINSTALLER}"
  CreateShortcut "${SHORTCUT}" "${WINDOW_PROGRAM}"

  WriteRegStr HKCU "${REGISTRY_KEY}" DisplayName "${NAME}"
  WriteRegStr HKCU "${REGISTRY_KEY}" DisplayVersion "${VERSION}"
  WriteRegStr HKCU "${REGISTRY_KEY}" DisplayIcon "${WINDOW_PROGRAM}"
  WriteRegStr HKCU "${REGISTRY_KEY}" Publisher "${NAME}"
  WriteRegStr HKCU "${REGISTRY_KEY}" InstallLocation "$INSTDIR"
  WriteRegStr HKCU "${REGISTRY_KEY}" UninstallString '"${UNINSTALLER}"'
  WriteRegStr HKCU "${REGISTRY_KEY}" QuietUninstallString '"${UNINSTALLER}" /S'
  WriteRegDWORD HKCU "${REGISTRY_KEY}" EstimatedSize ${KILOBYTES}
  WriteRegDWORD HKCU "${REGISTRY_KEY}" NoModify 1
  WriteRegDWORD HKCU "${REGISTRY_KEY}" NoRepair 1
SectionEnd

Section Uninstall
  !insertmacro RemoveProgram
  Delete "${SHORTCUT}"
  Delete "${UNINSTALLER}"
  RMDir "$INSTDIR"
  DeleteRegKey HKCU "${REGISTRY_KEY}"
SectionEnd
