<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ko">
<context>
    <name></name>
    <message>
        <source>The autosave in {folder} is incomplete.</source>
        <translation>{folder} 폴더의 자동 저장이 완전하지 않습니다.</translation>
    </message>
    <message>
        <source>The autosave in {folder} is damaged. {error}</source>
        <translation>{folder} 폴더의 자동 저장이 손상되었습니다. {error}</translation>
    </message>
    <message>
        <source>{file} cannot be read: {reason}.</source>
        <translation>{file} 파일을 읽을 수 없습니다: {reason}.</translation>
    </message>
    <message>
        <source>{file} is damaged. Move it away to start afresh.</source>
        <translation>{file} 파일이 손상되었습니다. 새로 시작하려면 다른 곳으로 옮기세요.</translation>
    </message>
    <message>
        <source>{file} is damaged. {error}</source>
        <translation>{file} 파일이 손상되었습니다. {error}</translation>
    </message>
    <message>
        <source>{file} was written by a newer MBT Planner. Update this one to use it.</source>
        <translation>{file} 파일은 더 새로운 MBT Planner에서 만들었습니다. 사용하려면 프로그램을 업데이트하세요.</translation>
    </message>
</context>
</TS>
