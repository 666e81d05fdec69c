@echo off
rem Compiles the loader with the C++ tools of Visual Studio, which are not on the path of an ordinary prompt.
rem Usage: compile.cmd X64^|Arm64 OBJECT LIBRARY
setlocal
set "finder=%ProgramFiles(x86)%\Microsoft Visual Studio\Installer\vswhere.exe"
for /f "usebackq delims=" %%f in (`"%finder%" -latest -products * -find VC\Auxiliary\Build\vcvarsall.bat`) do set "tools=%%f"
if not defined tools echo The C++ tools of Visual Studio were not found. 1>&2 & exit /b 1
call "%tools%" %1 >nul || exit /b 1
cl /nologo /O2 /LD "%~dp0loader.c" /Fo%2 /Fe%3
