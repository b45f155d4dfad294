description: The static against the dynamic BEM under IPC, Pulse and Helix (Coquelet 2024)
turbine: nrel5mw
duration: 600
inflow:
  shear_exponent: 0.2
  turbulence: {type: kaimal, intensity: 0.06, seed: 301}
estimators:
  - {type: bem, name: paper_static, rotor: rigid, dynamic: false}
  - {type: bem, name: paper_dynamic, rotor: rigid}
  - {type: bem, name: bem_static, dynamic: false}
  - bem
  - rosco
sweep:
  together:
    inflow.speed: [9, 9, 9, 9, 14, 14]
    strategies: [[], [ipc], [pulse], [helix], [], [ipc]]
    # The paper's eq. 32 and 33; null takes Oye's time constant.
    estimators.1.pitch_frequency: [null, null, 0.01786, 0.19, null, null]
