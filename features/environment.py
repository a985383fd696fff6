from bivio.procedures.acceptance import attach_to_behave

attach_to_behave(__file__)
