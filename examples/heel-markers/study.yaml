# From a C3D file to stride times, with no conversion. The rate, the units and the gaps come from the file.
#
# It fits the treadmill trials of Fukuchi CA, Fukuchi RK, Duarte M (2018). A public dataset of overground and treadmill
# walking kinematics and kinetics in healthy individuals. PeerJ 6:e4640. Their data (doi:10.6084/m9.figshare.5722711,
# CC BY 4.0) are not shipped. With WBDS01walkT01.c3d in FOLDER:
#
#   ./gaitbook run examples/heel-markers/study.yaml --data FOLDER
protocol: 1
title: Stride times from heel markers
aims: To describe stride time and its variability in slow treadmill walking, in the data of Fukuchi et al. (2018).

data:
  root: data
  signals:
    files: "WBDS{participant}walkT01.c3d"
    channels:   # y is up in this laboratory; in many it is z
      left_heel: {column: L.Heel.y, unit: mm}
      right_heel: {column: R.Heel.y, unit: mm}

steps:
  # For the strikes that the file itself holds, write {method: given}.
  - heel_strikes: {method: heel_marker, left: left_heel, right: right_heel}

metrics:
  stride_time: {type: variability, of: stride_time}
