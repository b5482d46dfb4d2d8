<?xml version="1.0" encoding="UTF-8"?>
<testsuites name="ifclint" tests="2" failures="0" errors="0" skipped="0">
  <testsuite name="corpus/frame/frame-faulty.ifc" tests="1" failures="0" errors="0" skipped="0">
    <testcase classname="corpus/frame/frame-faulty.ifc" name="corpus/frame/frame-faulty.ifc"/>
  </testsuite>
  <testsuite name="corpus/frame/frame.ifc" tests="1" failures="0" errors="0" skipped="0">
    <testcase classname="corpus/frame/frame.ifc" name="corpus/frame/frame.ifc"/>
  </testsuite>
</testsuites>
