"""The files of Moodle, Canvas, Open eClass and SCORM."""
