# A simfw baseline. `simfw check` fails if a value is worse by more than absolute + relative * |value|.
# A tolerance's key is a pattern for "estimator/quantity/metric" ("run/metric" for a run's own figures);
# the last one that matches holds. The relative tolerance of `bias` refers to `rmse`, an extreme's to the peak.
format_version: 1
case: 'bottasso_jet'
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
  'inflow.profile={"height": [1, 30, 55, 90, 120, 150, 250], "speed": [6, 9.5, 10.5, 9, 7.8, 7.2, 7]}':
    'bem/shear_horizontal': {bias: 0.004488, correlation: 0.9606, lag: 1.2, mae: 0.0070088, rmse: 0.0087177, std: 0.0074736, truth_mean: -0.0073581, truth_std: 0.02631, valid_share: 1}
    'bem/shear_vertical': {bias: -0.00060755, correlation: 0.96716, lag: 1.4, mae: 0.0057326, rmse: 0.0070262, std: 0.0069999, truth_mean: -0.21467, truth_std: 0.026807, valid_share: 1}
    'bem/wind_blade': {bias: -0.0064077, correlation: 0.95231, lag: 0.2, mae: 0.26523, rmse: 0.33089, std: 0.33082, truth_mean: 8.9783, truth_std: 1.0534, valid_share: 1, within_2_std: 0.97245}
    'bem/wind_profile': {bias: -0.010343, correlation: 0.98869, lag: 0.7, mae: 0.056389, rmse: 0.07076, std: 0.07, truth_mean: 8.9501, truth_std: 0.37098, valid_share: 1}
    'bem/wind_rotor': {bias: -0.009034, correlation: 0.9951, lag: 0.4, mae: 0.028107, rmse: 0.035552, std: 0.034385, truth_mean: 8.9768, truth_std: 0.34069, valid_share: 1, within_2_std: 1}
    'bem/wind_sector': {bias: -0.0091422, correlation: 0.98718, lag: 0.8, mae: 0.061183, rmse: 0.075623, std: 0.075069, truth_mean: 8.9769, truth_std: 0.3806, valid_share: 1, within_2_std: 0.99284}
    'cone/length_scale': {bias: -14.047, correlation: 0.99867, lag: 0, mae: 14.047, rmse: 15.871, std: 7.3882, truth_mean: 161.27, truth_std: 50.23, valid_share: 1}
    'cone/shear_horizontal': {bias: 0.078177, correlation: 0.90073, lag: 2.2, mae: 0.078177, rmse: 0.0791, std: 0.012049, truth_mean: -0.0073581, truth_std: 0.02631, valid_share: 1}
    'cone/shear_vertical': {bias: 0.017574, correlation: 0.8596, lag: 2, mae: 0.018892, rmse: 0.022302, std: 0.013732, truth_mean: -0.21467, truth_std: 0.026807, valid_share: 1}
    'cone/turbulence_intensity': {bias: 0.0032621, correlation: 0.99926, lag: 0, mae: 0.0032621, rmse: 0.0032727, std: 0.00026285, truth_mean: 0.038338, truth_std: 0.0068351, valid_share: 1}
    'cone/turbulence_intensity_sector': {bias: 0.0022167, correlation: 0.96808, lag: 0, mae: 0.0030944, rmse: 0.0036957, std: 0.0029571, truth_mean: 0.042498, truth_std: 0.0088432, valid_share: 1}
    'cone/wind_blade': {bias: -0.010641, correlation: 0.92395, lag: 0.3, mae: 0.36504, rmse: 0.43024, std: 0.43011, truth_mean: 8.9783, truth_std: 1.0534, valid_share: 1, within_2_std: 0.99989}
    'cone/wind_profile': {bias: -0.0081213, correlation: 0.9595, lag: 1.3, mae: 0.090281, rmse: 0.1148, std: 0.11452, truth_mean: 8.9501, truth_std: 0.37098, valid_share: 1}
    'cone/wind_rotor': {bias: -0.019536, correlation: 0.97918, lag: 0, mae: 0.064901, rmse: 0.080303, std: 0.07789, truth_mean: 8.9768, truth_std: 0.34069, valid_share: 1, within_2_std: 0.98667}
    'cone/wind_sector': {bias: -0.012289, correlation: 0.95713, lag: 1.5, mae: 0.28699, rmse: 0.3561, std: 0.35589, truth_mean: 8.9769, truth_std: 0.3806, valid_share: 1, within_2_std: 0.74267}
    'lookup/shear_horizontal': {bias: 0.074945, correlation: 0.90629, lag: 2.1, mae: 0.074945, rmse: 0.075852, std: 0.011693, truth_mean: -0.0073581, truth_std: 0.02631, valid_share: 1}
    'lookup/shear_vertical': {bias: 0.024331, correlation: 0.87439, lag: 1.9, mae: 0.024893, rmse: 0.027598, std: 0.013025, truth_mean: -0.21467, truth_std: 0.026807, valid_share: 1}
    'lookup/wind_blade': {bias: 0.0078707, correlation: 0.92672, lag: 0.3, mae: 0.33645, rmse: 0.40778, std: 0.40771, truth_mean: 8.9783, truth_std: 1.0534, valid_share: 1, within_2_std: 0.99967}
    'lookup/wind_profile': {bias: 0.020699, correlation: 0.96208, lag: 1.3, mae: 0.091162, rmse: 0.11551, std: 0.11364, truth_mean: 8.9501, truth_std: 0.37098, valid_share: 1}
    'lookup/wind_rotor': {bias: 0.0063915, correlation: 0.98582, lag: 0.9, mae: 0.051923, rmse: 0.064484, std: 0.064167, truth_mean: 8.9768, truth_std: 0.34069, valid_share: 1, within_2_std: 1}
    'lookup/wind_sector': {bias: 0.0062833, correlation: 0.95942, lag: 1.5, mae: 0.27771, rmse: 0.3438, std: 0.34374, truth_mean: 8.9769, truth_std: 0.3806, valid_share: 1, within_2_std: 0.9042}
    'run': {del_moment_ip: 5.9014e+06, del_moment_oop: 2.8988e+06, del_shaft_torque: 1.9795e+05, del_tower_base_moment_fore_aft: 4.0511e+06, del_tower_base_moment_side: 8.4158e+05, max_moment_ip: 4.523e+06, max_moment_oop: 9.4318e+06, max_power: 3.0933e+06, max_rotor_speed: 1.1577, max_shaft_torque: 2.8723e+06, max_thrust: 6.4717e+05, max_tower_base_moment_fore_aft: 4.8296e+07, max_tower_base_moment_side: 2.4543e+06, mean_generator_torque: 24673, mean_pitch: 0, mean_power: 2.4142e+06, mean_rotor_speed: 1.0653, mean_shaft_torque: 2.3943e+06, mean_thrust: 5.5234e+05, mean_thrust_aero: 4.5451e+05, mean_wind: 8.9768, min_moment_ip: -3.0633e+06, min_moment_oop: 4.2108e+06, min_power: 1.9267e+06, min_rotor_speed: 0.98946, min_shaft_torque: 2.0282e+06, min_thrust: 4.7038e+05, min_tower_base_moment_fore_aft: 3.1979e+07, min_tower_base_moment_side: 2.7785e+05, pitch_bearing_damage: 0, pitch_rate_max: 0, pitch_rate_rms: 0, pitch_travel: 0, std_moment_ip: 2.4701e+06, std_moment_oop: 1.0973e+06, std_power: 2.922e+05, std_rotor_speed: 0.04358, std_shaft_torque: 1.9144e+05, std_thrust: 37741, std_tower_base_moment_fore_aft: 3.416e+06, std_tower_base_moment_side: 3.888e+05}
  'inflow.profile={"height": [1, 30, 60, 90, 120, 150, 250], "speed": [4, 6, 8.2, 9, 8.2, 6.8, 6.5]}':
    'bem/shear_horizontal': {bias: -0.00048515, correlation: 0.96089, lag: 1.3, mae: 0.0066455, rmse: 0.0083788, std: 0.0083647, truth_mean: -0.0080724, truth_std: 0.029049, valid_share: 1}
    'bem/shear_vertical': {bias: 0.0031668, correlation: 0.96458, lag: 1.4, mae: 0.0065742, rmse: 0.0082383, std: 0.0076053, truth_mean: 0.027276, truth_std: 0.027524, valid_share: 1}
    'bem/wind_blade': {bias: -0.048288, correlation: 0.90577, lag: 0.2, mae: 0.24695, rmse: 0.30668, std: 0.30286, truth_mean: 8.1401, truth_std: 0.66663, valid_share: 1, within_2_std: 0.96979}
    'bem/wind_profile': {bias: -0.046272, correlation: 0.98886, lag: 0.8, mae: 0.064174, rmse: 0.077735, std: 0.062463, truth_mean: 7.9871, truth_std: 0.37098, valid_share: 1}
    'bem/wind_rotor': {bias: -0.049301, correlation: 0.99528, lag: 0.3, mae: 0.050831, rmse: 0.059728, std: 0.033717, truth_mean: 8.1391, truth_std: 0.34069, valid_share: 1, within_2_std: 0.96701}
    'bem/wind_sector': {bias: -0.049421, correlation: 0.98723, lag: 0.8, mae: 0.067619, rmse: 0.082592, std: 0.066174, truth_mean: 8.1393, truth_std: 0.38059, valid_share: 1, within_2_std: 0.96893}
    'cone/length_scale': {bias: -10.56, correlation: 0.9974, lag: 0, mae: 10.56, rmse: 12.426, std: 6.5486, truth_mean: 146.08, truth_std: 45.659, valid_share: 1}
    'cone/shear_horizontal': {bias: -0.0051532, correlation: 0.90121, lag: 2.3, mae: 0.011244, rmse: 0.014483, std: 0.013536, truth_mean: -0.0080724, truth_std: 0.029049, valid_share: 1}
    'cone/shear_vertical': {bias: -0.015239, correlation: 0.8497, lag: 2.1, mae: 0.017474, rmse: 0.021113, std: 0.014612, truth_mean: 0.027276, truth_std: 0.027524, valid_share: 1}
    'cone/turbulence_intensity': {bias: 0.0032459, correlation: 0.99847, lag: 0, mae: 0.0032459, rmse: 0.0033892, std: 0.00097505, truth_mean: 0.042336, truth_std: 0.0074919, valid_share: 1}
    'cone/turbulence_intensity_sector': {bias: 0.0025876, correlation: 0.96777, lag: 0, mae: 0.0033011, rmse: 0.0044379, std: 0.0036054, truth_mean: 0.046503, truth_std: 0.0096411, valid_share: 1}
    'cone/wind_blade': {bias: -0.043716, correlation: 0.8393, lag: 0.3, mae: 0.33053, rmse: 0.3908, std: 0.38834, truth_mean: 8.1401, truth_std: 0.66663, valid_share: 1, within_2_std: 0.93025}
    'cone/wind_profile': {bias: -0.022766, correlation: 0.95971, lag: 1.5, mae: 0.11564, rmse: 0.14398, std: 0.14217, truth_mean: 7.9871, truth_std: 0.37098, valid_share: 1}
    'cone/wind_rotor': {bias: -0.046622, correlation: 0.9874, lag: 0, mae: 0.062196, rmse: 0.078758, std: 0.063476, truth_mean: 8.1391, truth_std: 0.34069, valid_share: 1, within_2_std: 0.97767}
    'cone/wind_sector': {bias: -0.046396, correlation: 0.95729, lag: 1.6, mae: 0.12193, rmse: 0.15492, std: 0.14781, truth_mean: 8.1393, truth_std: 0.38059, valid_share: 1, within_2_std: 0.99059}
    'lookup/shear_horizontal': {bias: -0.0021042, correlation: 0.90494, lag: 2.3, mae: 0.010535, rmse: 0.013483, std: 0.013318, truth_mean: -0.0080724, truth_std: 0.029049, valid_share: 1}
    'lookup/shear_vertical': {bias: -0.005859, correlation: 0.86266, lag: 2, mae: 0.012071, rmse: 0.015202, std: 0.014027, truth_mean: 0.027276, truth_std: 0.027524, valid_share: 1}
    'lookup/wind_blade': {bias: -0.048276, correlation: 0.8556, lag: 0.3, mae: 0.3053, rmse: 0.36429, std: 0.36108, truth_mean: 8.1401, truth_std: 0.66663, valid_share: 1, within_2_std: 0.93858}
    'lookup/wind_profile': {bias: -0.021552, correlation: 0.96139, lag: 1.5, mae: 0.11391, rmse: 0.13972, std: 0.13805, truth_mean: 7.9871, truth_std: 0.37098, valid_share: 1}
    'lookup/wind_rotor': {bias: -0.050799, correlation: 0.98449, lag: 1.1, mae: 0.065817, rmse: 0.085339, std: 0.068572, truth_mean: 8.1391, truth_std: 0.34069, valid_share: 1, within_2_std: 0.95468}
    'lookup/wind_sector': {bias: -0.050919, correlation: 0.95839, lag: 1.6, mae: 0.12379, rmse: 0.15544, std: 0.14686, truth_mean: 8.1393, truth_std: 0.38059, valid_share: 1, within_2_std: 0.99792}
    'run': {del_moment_ip: 6.0209e+06, del_moment_oop: 1.9819e+06, del_shaft_torque: 1.7247e+05, del_tower_base_moment_fore_aft: 4.935e+06, del_tower_base_moment_side: 1.5562e+06, max_moment_ip: 4.6286e+06, max_moment_oop: 7.5215e+06, max_power: 2.3418e+06, max_rotor_speed: 1.0555, max_shaft_torque: 2.3656e+06, max_thrust: 5.683e+05, max_tower_base_moment_fore_aft: 4.3268e+07, max_tower_base_moment_side: 3.8545e+06, mean_generator_torque: 20124, mean_pitch: 0, mean_power: 1.7815e+06, mean_rotor_speed: 0.96303, mean_shaft_torque: 1.953e+06, mean_thrust: 4.7656e+05, mean_thrust_aero: 3.7914e+05, mean_wind: 8.1391, min_moment_ip: -3.0707e+06, min_moment_oop: 3.9269e+06, min_power: 1.3824e+06, min_rotor_speed: 0.88855, min_shaft_torque: 1.6123e+06, min_thrust: 4.0143e+05, min_tower_base_moment_fore_aft: 2.4495e+07, min_tower_base_moment_side: 2.7859e+05, pitch_bearing_damage: 0, pitch_rate_max: 0, pitch_rate_rms: 0, pitch_travel: 0, std_moment_ip: 2.543e+06, std_moment_oop: 6.496e+05, std_power: 2.4245e+05, std_rotor_speed: 0.043864, std_shaft_torque: 1.7541e+05, std_thrust: 35063, std_tower_base_moment_fore_aft: 3.4413e+06, std_tower_base_moment_side: 6.3913e+05}
  'inflow.shear_exponent=0.2':
    'bem/shear_horizontal': {bias: -0.003722, correlation: 0.96236, lag: 1.2, mae: 0.0064293, rmse: 0.0082348, std: 0.0073456, truth_mean: -0.0073855, truth_std: 0.026422, valid_share: 1}
    'bem/shear_vertical': {bias: 0.0010342, correlation: 0.96437, lag: 1.3, mae: 0.0055956, rmse: 0.0070542, std: 0.006978, truth_mean: 0.14902, truth_std: 0.025349, valid_share: 1}
    'bem/wind_blade': {bias: -0.010836, correlation: 0.94712, lag: 0.2, mae: 0.20743, rmse: 0.25897, std: 0.25874, truth_mean: 8.941, truth_std: 0.75204, valid_share: 1, within_2_std: 0.9659}
    'bem/wind_profile': {bias: -0.010736, correlation: 0.98876, lag: 0.8, mae: 0.046115, rmse: 0.057141, std: 0.056124, truth_mean: 8.9192, truth_std: 0.37098, valid_share: 1}
    'bem/wind_rotor': {bias: -0.011556, correlation: 0.99515, lag: 0.4, mae: 0.028068, rmse: 0.035938, std: 0.034029, truth_mean: 8.9399, truth_std: 0.34069, valid_share: 1, within_2_std: 0.99967}
    'bem/wind_sector': {bias: -0.011667, correlation: 0.9873, lag: 0.8, mae: 0.050599, rmse: 0.062719, std: 0.061624, truth_mean: 8.9401, truth_std: 0.3806, valid_share: 1, within_2_std: 0.99484}
    'cone/length_scale': {bias: -11.758, correlation: 0.99827, lag: 0, mae: 11.83, rmse: 13.975, std: 7.5524, truth_mean: 160.6, truth_std: 50.03, valid_share: 1}
    'cone/shear_horizontal': {bias: -0.04174, correlation: 0.90325, lag: 2.1, mae: 0.04174, rmse: 0.043445, std: 0.012052, truth_mean: -0.0073855, truth_std: 0.026422, valid_share: 1}
    'cone/shear_vertical': {bias: -0.03608, correlation: 0.8435, lag: 2, mae: 0.036131, rmse: 0.038645, std: 0.013845, truth_mean: 0.14902, truth_std: 0.025349, valid_share: 1}
    'cone/turbulence_intensity': {bias: 0.0025489, correlation: 0.99905, lag: 0, mae: 0.0025489, rmse: 0.0025664, std: 0.00029937, truth_mean: 0.038498, truth_std: 0.0068617, valid_share: 1}
    'cone/turbulence_intensity_sector': {bias: 0.0021364, correlation: 0.96079, lag: 0, mae: 0.0034126, rmse: 0.0042131, std: 0.0036313, truth_mean: 0.042324, truth_std: 0.0089824, valid_share: 1}
    'cone/wind_blade': {bias: -0.00013166, correlation: 0.9072, lag: 0.4, mae: 0.26521, rmse: 0.31991, std: 0.31991, truth_mean: 8.941, truth_std: 0.75204, valid_share: 1, within_2_std: 0.97845}
    'cone/wind_profile': {bias: -0.0022089, correlation: 0.95866, lag: 1.3, mae: 0.11681, rmse: 0.1479, std: 0.14788, truth_mean: 8.9192, truth_std: 0.37098, valid_share: 1}
    'cone/wind_rotor': {bias: -0.0037131, correlation: 0.98981, lag: 0.1, mae: 0.043686, rmse: 0.055454, std: 0.055329, truth_mean: 8.9399, truth_std: 0.34069, valid_share: 1, within_2_std: 0.99967}
    'cone/wind_sector': {bias: -0.0022105, correlation: 0.95635, lag: 1.5, mae: 0.19565, rmse: 0.22952, std: 0.22951, truth_mean: 8.9401, truth_std: 0.3806, valid_share: 1, within_2_std: 0.98126}
    'lookup/shear_horizontal': {bias: -0.04072, correlation: 0.90744, lag: 2.1, mae: 0.04072, rmse: 0.042406, std: 0.01184, truth_mean: -0.0073855, truth_std: 0.026422, valid_share: 1}
    'lookup/shear_vertical': {bias: -0.027279, correlation: 0.85937, lag: 1.9, mae: 0.027562, rmse: 0.030285, std: 0.013154, truth_mean: 0.14902, truth_std: 0.025349, valid_share: 1}
    'lookup/wind_blade': {bias: -0.01355, correlation: 0.92681, lag: 0.3, mae: 0.23727, rmse: 0.28874, std: 0.28843, truth_mean: 8.941, truth_std: 0.75204, valid_share: 1, within_2_std: 0.99289}
    'lookup/wind_profile': {bias: -0.0080849, correlation: 0.96075, lag: 1.3, mae: 0.096449, rmse: 0.12341, std: 0.12314, truth_mean: 8.9192, truth_std: 0.37098, valid_share: 1}
    'lookup/wind_rotor': {bias: -0.015506, correlation: 0.98551, lag: 1, mae: 0.051598, rmse: 0.066243, std: 0.064403, truth_mean: 8.9399, truth_std: 0.34069, valid_share: 1, within_2_std: 0.99767}
    'lookup/wind_sector': {bias: -0.015617, correlation: 0.9577, lag: 1.5, mae: 0.1764, rmse: 0.21556, std: 0.21499, truth_mean: 8.9401, truth_std: 0.3806, valid_share: 1, within_2_std: 0.99034}
    'run': {del_moment_ip: 6.1934e+06, del_moment_oop: 2.0331e+06, del_shaft_torque: 1.8408e+05, del_tower_base_moment_fore_aft: 3.8501e+06, del_tower_base_moment_side: 8.8686e+05, max_moment_ip: 4.6958e+06, max_moment_oop: 8.3556e+06, max_power: 2.9771e+06, max_rotor_speed: 1.1437, max_shaft_torque: 2.7803e+06, max_thrust: 6.4392e+05, max_tower_base_moment_fore_aft: 4.9868e+07, max_tower_base_moment_side: 3.9056e+06, mean_generator_torque: 24067, mean_pitch: 0, mean_power: 2.3263e+06, mean_rotor_speed: 1.0523, mean_shaft_torque: 2.3355e+06, mean_thrust: 5.4706e+05, mean_thrust_aero: 4.4861e+05, mean_wind: 8.9399, min_moment_ip: -3.1411e+06, min_moment_oop: 4.7343e+06, min_power: 1.8593e+06, min_rotor_speed: 0.97867, min_shaft_torque: 1.9811e+06, min_thrust: 4.7343e+05, min_tower_base_moment_fore_aft: 3.3773e+07, min_tower_base_moment_side: 1.779e+06, pitch_bearing_damage: 0, pitch_rate_max: 0, pitch_rate_rms: 0, pitch_travel: 0, std_moment_ip: 2.5919e+06, std_moment_oop: 6.5543e+05, std_power: 2.8482e+05, std_rotor_speed: 0.043383, std_shaft_torque: 1.886e+05, std_thrust: 36585, std_tower_base_moment_fore_aft: 3.424e+06, std_tower_base_moment_side: 4.0307e+05}
