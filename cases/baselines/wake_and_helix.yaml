# A simfw baseline. `simfw check` fails if a value is worse by more than absolute + relative * |value|.
# A tolerance's key is a pattern for "estimator/quantity/metric" ("run/metric" for a run's own figures);
# the last one that matches holds. The relative tolerance of `bias` refers to `rmse`, an extreme's to the peak.
format_version: 1
case: 'wake_and_helix'
tolerances:
  '*': {absolute: 0.0001, relative: 0.02}
  'run/mean_*': {absolute: 0.0001, relative: 0.005}
  '*/correlation': {absolute: 0.01}
  '*/lag': {absolute: 0.5, relative: 0.1}
  '*/detection_delay': {absolute: 0.5, relative: 0.1}
  '*_rate': {absolute: 0.01}
  '*/valid_share': {absolute: 0.005}
  '*/within_2_std': {absolute: 0.02}
  'run/min_*': {absolute: 0.0001, relative: 0.05}
  'run/max_*': {absolute: 0.0001, relative: 0.05}
  'run/max_rotor_speed': {absolute: 0.0001, relative: 0.02}
  'run/pitch_rate_max': {absolute: 0.001, relative: 0.1}
  'run/pitch_bearing_damage': {relative: 0.1}
runs:
  'inflow.wakes=larsen distance_D=4 lateral_D=0.5':
    'bem/shear_horizontal': {bias: -0.011034, correlation: 0.90448, lag: 1.5, mae: 0.013022, rmse: 0.016193, std: 0.011852, truth_mean: -0.36045, truth_std: 0.027723, valid_share: 1}
    'bem/shear_vertical': {bias: -0.0072451, correlation: 0.95139, lag: 1.3, mae: 0.010829, rmse: 0.013427, std: 0.011305, truth_mean: 0.17184, truth_std: 0.034539, valid_share: 1}
    'bem/wind_blade': {bias: -0.026812, correlation: 0.96971, lag: 0.2, mae: 0.32569, rmse: 0.40813, std: 0.40725, truth_mean: 7.6975, truth_std: 1.6024, valid_share: 1, within_2_std: 0.9728}
    'bem/wind_profile': {bias: -0.023373, correlation: 0.97468, lag: 1.1, mae: 0.063237, rmse: 0.081205, std: 0.077769, truth_mean: 7.8102, truth_std: 0.32156, valid_share: 1}
    'bem/wind_rotor': {bias: -0.022744, correlation: 0.98127, lag: 1.1, mae: 0.042266, rmse: 0.056984, std: 0.052248, truth_mean: 7.6955, truth_std: 0.26405, valid_share: 1, within_2_std: 0.97252}
    'bem/wind_sector': {bias: -0.02293, correlation: 0.96861, lag: 1.2, mae: 0.073092, rmse: 0.092724, std: 0.089844, truth_mean: 7.6957, truth_std: 0.32936, valid_share: 1, within_2_std: 0.97356}
    'cone/length_scale': {bias: -4.3873, correlation: 0.99094, lag: 0, mae: 4.722, rmse: 5.4872, std: 3.2956, truth_mean: 89.243, truth_std: 18.731, valid_share: 1}
    'cone/shear_horizontal': {bias: -0.026257, correlation: 0.77905, lag: 2.3, mae: 0.027895, rmse: 0.031826, std: 0.017986, truth_mean: -0.36045, truth_std: 0.027723, valid_share: 1}
    'cone/shear_vertical': {bias: -0.12568, correlation: 0.88624, lag: 1.9, mae: 0.12568, rmse: 0.12676, std: 0.016517, truth_mean: 0.17184, truth_std: 0.034539, valid_share: 1}
    'cone/turbulence_intensity': {bias: 0.0062735, correlation: 0.96284, lag: 0, mae: 0.0062735, rmse: 0.0064398, std: 0.001454, truth_mean: 0.054649, truth_std: 0.0053639, valid_share: 1}
    'cone/turbulence_intensity_sector': {bias: 0.0068139, correlation: 0.94489, lag: 0, mae: 0.0069316, rmse: 0.0086819, std: 0.0053801, truth_mean: 0.059693, truth_std: 0.0075947, valid_share: 1}
    'cone/wind_blade': {bias: 0.011393, correlation: 0.92608, lag: 0.3, mae: 0.53691, rmse: 0.63283, std: 0.63273, truth_mean: 7.6975, truth_std: 1.6024, valid_share: 1, within_2_std: 0.99667}
    'cone/wind_profile': {bias: -0.0059696, correlation: 0.90812, lag: 2.2, mae: 0.41253, rmse: 0.47929, std: 0.47925, truth_mean: 7.8102, truth_std: 0.32156, valid_share: 1}
    'cone/wind_rotor': {bias: 0.01004, correlation: 0.94743, lag: 1.3, mae: 0.08127, rmse: 0.099236, std: 0.098727, truth_mean: 7.6955, truth_std: 0.26405, valid_share: 1, within_2_std: 0.97585}
    'cone/wind_sector': {bias: 0.01653, correlation: 0.89738, lag: 2.3, mae: 0.39879, rmse: 0.45607, std: 0.45577, truth_mean: 7.6957, truth_std: 0.32936, valid_share: 1, within_2_std: 0.58326}
    'lookup/shear_horizontal': {bias: -0.024072, correlation: 0.79373, lag: 2.1, mae: 0.025877, rmse: 0.029792, std: 0.017553, truth_mean: -0.36045, truth_std: 0.027723, valid_share: 1}
    'lookup/shear_vertical': {bias: -0.11681, correlation: 0.89086, lag: 1.9, mae: 0.11681, rmse: 0.11796, std: 0.016432, truth_mean: 0.17184, truth_std: 0.034539, valid_share: 1}
    'lookup/wind_blade': {bias: -0.034618, correlation: 0.93681, lag: 0.3, mae: 0.48031, rmse: 0.58267, std: 0.58164, truth_mean: 7.6975, truth_std: 1.6024, valid_share: 1, within_2_std: 0.99722}
    'lookup/wind_profile': {bias: -0.035067, correlation: 0.90876, lag: 2.2, mae: 0.37593, rmse: 0.44197, std: 0.44057, truth_mean: 7.8102, truth_std: 0.32156, valid_share: 1}
    'lookup/wind_rotor': {bias: -0.029394, correlation: 0.92697, lag: 2.4, mae: 0.094787, rmse: 0.11777, std: 0.11404, truth_mean: 7.6955, truth_std: 0.26405, valid_share: 1, within_2_std: 0.95171}
    'lookup/wind_sector': {bias: -0.02958, correlation: 0.89758, lag: 2.3, mae: 0.36338, rmse: 0.41888, std: 0.41783, truth_mean: 7.6957, truth_std: 0.32936, valid_share: 1, within_2_std: 0.75895}
    'rosco/wind_rotor': {bias: 0.093704, correlation: 0.90035, lag: 3.1, mae: 0.1296, rmse: 0.15667, std: 0.12556, truth_mean: 7.6955, truth_std: 0.26405, valid_share: 1}
    'run': {del_moment_ip: 6.7191e+06, del_moment_oop: 3.2547e+06, del_shaft_torque: 1.382e+05, del_tower_base_moment_fore_aft: 6.4513e+06, del_tower_base_moment_side: 1.5417e+06, max_moment_ip: 4.8107e+06, max_moment_oop: 7.4896e+06, max_power: 1.931e+06, max_rotor_speed: 0.99604, max_shaft_torque: 2.0857e+06, max_thrust: 5.0004e+05, max_tower_base_moment_fore_aft: 3.8936e+07, max_tower_base_moment_side: 3.3416e+06, mean_generator_torque: 18830, mean_pitch: 0, mean_power: 1.605e+06, mean_rotor_speed: 0.9288, mean_shaft_torque: 1.8255e+06, mean_thrust: 4.3672e+05, mean_thrust_aero: 3.3964e+05, mean_wind: 7.6955, min_moment_ip: -3.7377e+06, min_moment_oop: 2.4888e+06, min_power: 1.3457e+06, min_rotor_speed: 0.86813, min_shaft_torque: 1.6062e+06, min_thrust: 3.878e+05, min_tower_base_moment_fore_aft: 2.1098e+07, min_tower_base_moment_side: -26905, pitch_bearing_damage: 0, pitch_rate_max: 0, pitch_rate_rms: 0, pitch_travel: 0, std_moment_ip: 2.8344e+06, std_moment_oop: 1.2517e+06, std_power: 1.6812e+05, std_rotor_speed: 0.036611, std_shaft_torque: 1.2392e+05, std_thrust: 27524, std_tower_base_moment_fore_aft: 3.4705e+06, std_tower_base_moment_side: 6.1586e+05}
    'torque_balance/length_scale': {bias: 0.36136, correlation: 0.9913, lag: 0, mae: 1.9268, rmse: 2.5312, std: 2.5053, truth_mean: 89.243, truth_std: 18.731, valid_share: 1}
    'torque_balance/turbulence_intensity': {bias: 0.0089279, correlation: 0.95564, lag: 0, mae: 0.0089279, rmse: 0.0090864, std: 0.0016895, truth_mean: 0.054649, truth_std: 0.0053639, valid_share: 1}
    'torque_balance/wind_rotor': {bias: 0.18849, correlation: 0.95101, lag: 1.4, mae: 0.18933, rmse: 0.2144, std: 0.10217, truth_mean: 7.6955, truth_std: 0.26405, valid_share: 1, within_2_std: 0.53372}
    'wake_detector/wake_side': {bias: 0, detection_rate: 1, mae: 0, rmse: 0, std: 0, truth_mean: 1, truth_std: 0, valid_share: 1}
    'wake_tracker/wake_depth': {bias: 0.0014666, mae: 0.13063, rmse: 0.1748, std: 0.17479, truth_mean: 5.0489, truth_std: 1.7764e-15, valid_share: 1, within_2_std: 1}
    'wake_tracker/wake_lateral': {bias: -5.9928, mae: 6.2279, rmse: 6.7708, std: 3.1512, truth_mean: 63, truth_std: 0, valid_share: 1, within_2_std: 1}
  'strategies=helix':
    'bem/shear_horizontal': {bias: -0.0026284, correlation: 0.88505, lag: 1.5, mae: 0.0081129, rmse: 0.010121, std: 0.0097739, truth_mean: -0.023269, truth_std: 0.020876, valid_share: 1}
    'bem/shear_vertical': {bias: 0.0017165, correlation: 0.96232, lag: 1, mae: 0.0069501, rmse: 0.0087691, std: 0.0085995, truth_mean: 0.14603, truth_std: 0.02989, valid_share: 1}
    'bem/wind_blade': {bias: -0.009539, correlation: 0.92026, lag: 0.2, mae: 0.25471, rmse: 0.31988, std: 0.31974, truth_mean: 9.0683, truth_std: 0.74448, valid_share: 1, within_2_std: 0.95115}
    'bem/wind_profile': {bias: -0.0037509, correlation: 0.97776, lag: 1, mae: 0.055881, rmse: 0.069814, std: 0.069713, truth_mean: 9.0427, truth_std: 0.32157, valid_share: 1}
    'bem/wind_rotor': {bias: -0.0068601, correlation: 0.98364, lag: 1, mae: 0.038078, rmse: 0.049618, std: 0.049141, truth_mean: 9.0667, truth_std: 0.26406, valid_share: 1, within_2_std: 0.98251}
    'bem/wind_sector': {bias: -0.0070105, correlation: 0.97132, lag: 1.1, mae: 0.063054, rmse: 0.080399, std: 0.080092, truth_mean: 9.0669, truth_std: 0.32937, valid_share: 1, within_2_std: 0.9873}
    'cone/length_scale': {bias: -7.4339, correlation: 0.99273, lag: 0, mae: 7.4339, rmse: 8.6189, std: 4.3614, truth_mean: 105.55, truth_std: 21.934, valid_share: 1}
    'cone/shear_horizontal': {bias: -0.032486, correlation: 0.024595, lag: 22.3, mae: 0.090131, rmse: 0.10331, std: 0.098073, truth_mean: -0.023269, truth_std: 0.020876, valid_share: 1}
    'cone/shear_vertical': {bias: -0.036144, correlation: 0.36799, lag: 4.8, mae: 0.085923, rmse: 0.10078, std: 0.09408, truth_mean: 0.14603, truth_std: 0.02989, valid_share: 1}
    'cone/turbulence_intensity': {bias: 0.0048586, correlation: 0.98072, lag: 0, mae: 0.0048586, rmse: 0.0049463, std: 0.00092735, truth_mean: 0.046183, truth_std: 0.0046113, valid_share: 1}
    'cone/turbulence_intensity_sector': {bias: 0.028612, correlation: 0.4484, lag: 10, mae: 0.03245, rmse: 0.03463, std: 0.019508, truth_mean: 0.050653, truth_std: 0.0063784, valid_share: 1}
    'cone/wind_blade': {bias: -0.042618, correlation: 0.67255, lag: 0.3, mae: 0.62009, rmse: 0.73584, std: 0.73461, truth_mean: 9.0683, truth_std: 0.74448, valid_share: 1, within_2_std: 0.79795}
    'cone/wind_profile': {bias: -0.036653, correlation: 0.60591, lag: 2.8, mae: 0.37896, rmse: 0.4931, std: 0.49173, truth_mean: 9.0427, truth_std: 0.32157, valid_share: 1}
    'cone/wind_rotor': {bias: -0.079665, correlation: 0.96253, lag: 1.3, mae: 0.095599, rmse: 0.11854, std: 0.087774, truth_mean: 9.0667, truth_std: 0.26406, valid_share: 1, within_2_std: 0.94505}
    'cone/wind_sector': {bias: -0.039089, correlation: 0.50843, lag: 2.9, mae: 0.5309, rmse: 0.62131, std: 0.62008, truth_mean: 9.0669, truth_std: 0.32937, valid_share: 1, within_2_std: 0.62573}
    'lookup/shear_horizontal': {bias: -0.029294, correlation: 0.031976, lag: 22.3, mae: 0.088075, rmse: 0.10039, std: 0.09602, truth_mean: -0.023269, truth_std: 0.020876, valid_share: 1}
    'lookup/shear_vertical': {bias: -0.028178, correlation: 0.37693, lag: 4.7, mae: 0.085544, rmse: 0.099292, std: 0.09521, truth_mean: 0.14603, truth_std: 0.02989, valid_share: 1}
    'lookup/wind_blade': {bias: -0.058603, correlation: 0.69574, lag: 0.3, mae: 0.60827, rmse: 0.7209, std: 0.71851, truth_mean: 9.0683, truth_std: 0.74448, valid_share: 1, within_2_std: 0.84208}
    'lookup/wind_profile': {bias: -0.043443, correlation: 0.59525, lag: 2.9, mae: 0.39026, rmse: 0.4959, std: 0.494, truth_mean: 9.0427, truth_std: 0.32157, valid_share: 1}
    'lookup/wind_rotor': {bias: -0.054628, correlation: 0.91533, lag: 2.4, mae: 0.10255, rmse: 0.12899, std: 0.11685, truth_mean: 9.0667, truth_std: 0.26406, valid_share: 1, within_2_std: 0.94588}
    'lookup/wind_sector': {bias: -0.054779, correlation: 0.5025, lag: 3, mae: 0.5264, rmse: 0.61461, std: 0.61217, truth_mean: 9.0669, truth_std: 0.32937, valid_share: 1, within_2_std: 0.69151}
    'rosco/wind_rotor': {bias: -0.16926, correlation: 0.91032, lag: 2.8, mae: 0.173, rmse: 0.21292, std: 0.12917, truth_mean: 9.0667, truth_std: 0.26406, valid_share: 1}
    'run': {del_moment_ip: 6.364e+06, del_moment_oop: 3.8764e+06, del_shaft_torque: 1.7192e+05, del_tower_base_moment_fore_aft: 5.1464e+06, del_tower_base_moment_side: 1.6242e+06, max_moment_ip: 4.9682e+06, max_moment_oop: 9.975e+06, max_power: 2.8581e+06, max_rotor_speed: 1.1357, max_shaft_torque: 2.7446e+06, max_thrust: 6.3017e+05, max_tower_base_moment_fore_aft: 5.1622e+07, max_tower_base_moment_side: 5.7095e+06, mean_generator_torque: 24542, mean_pitch: -3.3992e-19, mean_power: 2.3884e+06, mean_rotor_speed: 1.0607, mean_shaft_torque: 2.3791e+06, mean_thrust: 5.535e+05, mean_thrust_aero: 4.5496e+05, mean_wind: 9.0667, min_moment_ip: -3.4196e+06, min_moment_oop: 4.2118e+06, min_power: 2.0289e+06, min_rotor_speed: 0.99506, min_shaft_torque: 2.1173e+06, min_thrust: 4.9305e+05, min_tower_base_moment_fore_aft: 3.4449e+07, min_tower_base_moment_side: 6.7147e+05, pitch_bearing_damage: 1.1383e+19, pitch_rate_max: 0.054341, pitch_rate_rms: 0.036188, pitch_travel: 3.9065, std_moment_ip: 2.6073e+06, std_moment_oop: 1.3549e+06, std_power: 2.3544e+05, std_rotor_speed: 0.040723, std_shaft_torque: 1.4651e+05, std_thrust: 32704, std_tower_base_moment_fore_aft: 4.3221e+06, std_tower_base_moment_side: 1.0331e+06}
    'torque_balance/length_scale': {bias: -11.215, correlation: 0.98809, lag: 0, mae: 11.391, rmse: 13.173, std: 6.9107, truth_mean: 105.55, truth_std: 21.934, valid_share: 1}
    'torque_balance/turbulence_intensity': {bias: 0.0085136, correlation: 0.97461, lag: 0, mae: 0.0085136, rmse: 0.0085762, std: 0.0010343, truth_mean: 0.046183, truth_std: 0.0046113, valid_share: 1}
    'torque_balance/wind_rotor': {bias: -0.050323, correlation: 0.95608, lag: 1.5, mae: 0.10103, rmse: 0.12474, std: 0.11414, truth_mean: 9.0667, truth_std: 0.26406, valid_share: 1, within_2_std: 0.93339}
    'wake_detector/wake_side': {bias: 0, false_alarm_rate: 0, mae: 0, rmse: 0, std: 0, truth_mean: 0, truth_std: 0, valid_share: 1}
